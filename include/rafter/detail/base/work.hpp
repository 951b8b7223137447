#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>

#include "rafter/detail/base/function_ref.hpp"
#include "rafter/detail/base/ieee_arithmetic.hpp"
#include "rafter/detail/base/index.hpp"
#include "rafter/types/options.hpp"

namespace rafter::detail {

enum class phase : std::uint8_t { boundary, motorcycles, subdivision, merges, output, done };

/// One call's threads, progress reports and cancellation.
class work {
 public:
  /// Told of each phase as it begins.
  using phase_watcher = function_ref<void(phase)>;

  explicit work(const options& settings, const phase_watcher* watcher = nullptr)
      : on_progress_(settings.on_progress),
        threads_(settings.threads != 0 ? settings.threads
                                       : std::max(1U, std::thread::hardware_concurrency())),
        watcher_(watcher) {
    check_arithmetic();
  }

  void use_one_thread() { threads_ = 1; }
  [[nodiscard]] unsigned threads() const { return threads_; }

  void begin(phase next) {
    if (watcher_ != nullptr) (*watcher_)(next);
    at_ = static_cast<std::size_t>(next);
    report(0);
  }

  /// Tells the caller the share of the current phase that is done. Only for the calling thread.
  void report(double share) {
    if (!on_progress_) return;
    constexpr std::array<double, 7> starts{0, 0.1, 0.4, 0.45, 0.85, 1, 1};
    reported_ = std::max(reported_, starts[at_] + share * (starts[at_ + 1] - starts[at_]));
    const scratch::pause callers_own;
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
    run_in_parallel(count, task);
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
  void run_in_parallel(index count, function_ref<void(index)> task) {
    std::atomic<index> next = 0;
    std::mutex failure_mutex;
    std::exception_ptr failure;
    index failed_task = none;
    const auto take_tasks = [&](bool is_caller) {
      for (index k = next++; k < count; k = next++) {
        try {
          task(k);
          if (is_caller) report(static_cast<double>(k + 1) / count);
        } catch (...) {
          next = count;
          const std::lock_guard lock(failure_mutex);
          if (k < failed_task) failure = std::current_exception();
          failed_task = std::min(failed_task, k);
        }
      }
    };
    with_helpers(std::min({threads_, count, most_threads}) - 1, take_tasks);
    if (failure) std::rethrow_exception(failure);
  }

  /// Calls `job(true)` here while `job(false)` runs on `count` other threads, or on as many as can be had.
  static void with_helpers(unsigned count, function_ref<void(bool)> job) {
    std::thread helper;
    try {
      if (count > 0) helper = std::thread([job] { job(false); });
    } catch (const std::exception&) {
      count = 0;
    }
    if (count == 0) return job(true);
    with_helpers(count - 1, job);
    helper.join();
  }

  static constexpr unsigned most_threads = 256;

  const std::function<bool(double)>& on_progress_;
  unsigned threads_;
  const phase_watcher* watcher_;
  std::size_t at_ = 0;
  double reported_ = 0;
  unsigned ticks_ = 0;
};

}  // namespace rafter::detail
