#pragma once

#include <array>
#include <atomic>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <functional>
#include <optional>
#include <rafter/straight_skeleton.hpp>
#include <span>
#include <string>
#include <tuple>
#include <type_traits>
#include <vector>

namespace rafter::python {

/// The row, the kind of error, its message, its place, and its edges as a part and a place in that.
using failure = std::tuple<std::size_t, std::string, std::string, std::optional<std::array<double, 2>>,
                           std::vector<std::array<std::size_t, 2>>>;

/// One call over the rows of an array: its threads, its progress and its failures.
class run {
 public:
  /// `sizes` say how much each row counts towards the progress. Zero `threads` are one for each core.
  run(std::span<const std::int64_t> sizes, unsigned threads, bool stops_at_failure);

  using row_job = std::function<void(std::size_t, options&)>;

  /// Calls `job` for each row, with options that report to this run, and keeps what it throws.
  void for_each(const row_job& job);

  /// The result of `job` for each row, or an empty one where it threw.
  template <std::invocable<std::size_t, options&> Job>
  [[nodiscard]] auto map(Job job) {
    std::vector<std::invoke_result_t<Job&, std::size_t, options&>> results(sizes_.size());
    for_each([&](std::size_t row, options& settings) { results[row] = job(row, settings); });
    return results;
  }

  /// For the progress of a call that will go through the rows `count` times.
  void expect_passes(int count) { pass_count_ = count; }
  [[nodiscard]] bool has_failed(std::size_t row) const { return row >= end_row_ || errors_[row]; }
  /// Gives a row the error of another, if that has one.
  void share_failure(std::size_t from, std::size_t to) { errors_[to] = errors_[from]; }
  [[nodiscard]] std::size_t size() const { return sizes_.size(); }

  /// These two may be called from another thread while the rows are worked on.
  [[nodiscard]] double share_done() const;
  void cancel() { is_cancelled_ = true; }

  /// In the order of their rows. A run that stops at a failure has the first, whatever its threads did.
  [[nodiscard]] std::vector<failure> failures() const;

 private:
  void take_rows(const row_job& job, unsigned threads_for_each_row) noexcept;
  void stop_after(std::size_t row);
  [[nodiscard]] bool is_wanted(std::size_t row) const { return row < end_row_ && !is_cancelled_; }

  std::vector<std::int64_t> sizes_;
  std::int64_t total_size_;
  unsigned threads_;
  bool stops_at_failure_;
  std::vector<std::exception_ptr> errors_;
  std::atomic<std::size_t> next_row_ = 0;
  std::atomic<std::size_t> end_row_;
  std::atomic<std::int64_t> size_done_ = 0;
  std::atomic<int> pass_count_ = 1;
  std::atomic<bool> is_cancelled_ = false;
};

}  // namespace rafter::python
