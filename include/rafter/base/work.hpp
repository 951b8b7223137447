#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <system_error>
#include <thread>
#include <vector>

#include "rafter/base/function_ref.hpp"
#include "rafter/base/index.hpp"
#include "rafter/base/options.hpp"

namespace rafter::detail {

enum class phase : std::uint8_t { boundary, motorcycles, subdivision, merges, output, done };

/// One call's threads, progress reports and cancellation.
class work {
 public:
  using phase_seconds = std::array<double, static_cast<std::size_t>(phase::done)>;

  explicit work(const options& settings, phase_seconds* seconds = nullptr)
      : on_progress_(settings.on_progress),
        threads_(settings.threads != 0 ? settings.threads
                                       : std::max(1U, std::thread::hardware_concurrency())),
        seconds_(seconds) {}

  void use_one_thread() { threads_ = 1; }
  [[nodiscard]] unsigned threads() const { return threads_; }

  void begin(phase next) {
    if (seconds_ != nullptr) {
      const auto now = std::chrono::steady_clock::now();
      if (next != phase::boundary) (*seconds_)[at_] += std::chrono::duration<double>(now - began_).count();
      began_ = now;
    }
    at_ = static_cast<std::size_t>(next);
    report(0);
  }

  /// Tells the caller the share of the current phase that is done. Only for the calling thread.
  void report(double share) {
    if (!on_progress_) return;
    constexpr std::array<double, 7> starts{0, 0.1, 0.4, 0.45, 0.85, 1, 1};
    reported_ = std::max(reported_, starts[at_] + share * (starts[at_ + 1] - starts[at_]));
    if (!on_progress_(reported_)) throw cancelled();
  }

  /// For loops of short steps: reports now and then.
  void tick(double share = 0) {
    if (++ticks_ % 1024 == 0) report(share);
  }

  /// Runs `task(0)` to `task(count - 1)`, in any order. If several throw, the lowest one's exception wins, as
  /// it would on one thread.
  void for_each(index count, function_ref<void(index)> task) {
    if (threads_ == 1 || count < 2) {
      for (index k = 0; k < count; ++k) {
        task(k);
        report(static_cast<double>(k + 1) / count);
      }
      return;
    }
    std::vector<std::exception_ptr> failures(count);
    std::atomic<index> next = 0;
    const auto take_tasks = [&](bool is_caller) {
      for (index k = next++; k < count; k = next++) {
        try {
          task(k);
          if (is_caller) report(static_cast<double>(k + 1) / count);
        } catch (...) {
          failures[k] = std::current_exception();
          next = count;
        }
      }
    };
    const auto help = [&] { take_tasks(false); };
    std::vector<std::thread> helpers = start_helpers(std::min(threads_, count) - 1, help);
    take_tasks(true);
    for (std::thread& helper : helpers) helper.join();
    for (const std::exception_ptr& failure : failures) {
      if (failure) std::rethrow_exception(failure);
    }
  }

  /// Runs `task(begin, end)` on runs that cover 0 to `count`. The runs do not depend on the number of
  /// threads.
  void for_each_run(index count, index run_length, function_ref<void(index, index)> task) {
    if (count <= run_length) {
      task(0, count);
      return;
    }
    for_each((count - 1) / run_length + 1,
             [&](index run) { task(run * run_length, std::min(count, (run + 1) * run_length)); });
  }

 private:
  [[nodiscard]] static std::vector<std::thread> start_helpers(unsigned count, function_ref<void()> job) {
    std::vector<std::thread> helpers;
    helpers.reserve(count);
    while (helpers.size() < count) {
      try {
        helpers.emplace_back(job);
      } catch (const std::exception&) {
        break;  // Fewer threads do the same work.
      }
    }
    return helpers;
  }

  const std::function<bool(double)>& on_progress_;
  unsigned threads_;
  phase_seconds* seconds_;
  std::chrono::steady_clock::time_point began_;
  std::size_t at_ = 0;
  double reported_ = 0;
  unsigned ticks_ = 0;
};

}  // namespace rafter::detail
