#include "run.hpp"

#include <algorithm>
#include <new>
#include <numeric>
#include <thread>
#include <utility>

namespace rafter::python {
namespace {

constexpr unsigned most_threads = 256;

template <std::derived_from<std::exception> Kind>
bool is_a(const std::exception& thrown) {
  return dynamic_cast<const Kind*>(&thrown) != nullptr;
}

const char* kind_of(const std::exception& thrown) {
  if (is_a<crossing_edges>(thrown)) return "crossing_edges";
  if (is_a<misplaced_ring>(thrown)) return "misplaced_ring";
  if (is_a<degenerate_ring>(thrown)) return "degenerate_ring";
  if (is_a<lone_point>(thrown)) return "lone_point";
  if (is_a<invalid_coordinate>(thrown)) return "invalid_coordinate";
  if (is_a<invalid_speed>(thrown)) return "invalid_speed";
  if (is_a<wrong_speed_count>(thrown)) return "wrong_speed_count";
  if (is_a<roof_never_closes>(thrown)) return "roof_never_closes";
  if (is_a<invalid_input>(thrown)) return "invalid_input";
  if (is_a<invalid_argument>(thrown)) return "invalid_argument";
  if (is_a<limit_exceeded>(thrown)) return "limit_exceeded";
  if (is_a<invalid_motorcycle_graph>(thrown)) return "invalid_motorcycle_graph";
  return "internal_error";
}

/// Running out of memory is no fault of one row, and passes on to the caller.
failure describe(std::size_t row, const std::exception_ptr& thrown) {
  try {
    std::rethrow_exception(thrown);
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const invalid_input& fault) {
    std::vector<std::array<std::size_t, 2>> edges;
    for (const edge_id edge : fault.edges()) edges.push_back({edge.part, edge.index});
    return {row, kind_of(fault), fault.what(), std::array{fault.place().x, fault.place().y}, edges};
  } catch (const std::exception& fault) {
    return {row, kind_of(fault), fault.what(), std::nullopt, {}};
  }
}

}  // namespace

run::run(std::span<const std::int64_t> sizes, unsigned threads, bool stops_at_failure)
    : sizes_(sizes.begin(), sizes.end()),
      total_size_(std::reduce(sizes.begin(), sizes.end())),
      threads_(std::clamp(threads != 0 ? threads : std::thread::hardware_concurrency(), 1U, most_threads)),
      stops_at_failure_(stops_at_failure),
      errors_(sizes.size()),
      end_row_(sizes.size()) {}

double run::share_done() const {
  return total_size_ > 0 ? static_cast<double>(size_done_) / static_cast<double>(total_size_ * pass_count_)
                         : 0;
}

std::vector<failure> run::failures() const {
  std::vector<failure> found;
  for (std::size_t row = 0; row < end_row_; ++row) {
    if (errors_[row]) found.push_back(describe(row, errors_[row]));
  }
  return found;
}

void run::for_each(const row_job& job) {
  next_row_ = 0;
  const auto workers = static_cast<unsigned>(std::clamp<std::size_t>(sizes_.size(), 1, threads_));
  const auto work = [&] { take_rows(job, threads_ / workers); };
  std::vector<std::thread> helpers;
  helpers.reserve(workers - 1);
  try {
    while (helpers.size() + 1 < workers) helpers.emplace_back(work);
  } catch (const std::exception&) {
    // The threads that could be had do all the work.
  }
  work();
  for (std::thread& helper : helpers) helper.join();
  if (is_cancelled_) throw cancelled();
}

void run::take_rows(const row_job& job, unsigned threads_for_each_row) noexcept {
  std::size_t row = 0;
  std::int64_t counted = 0;
  const auto report = [&](double share) {
    const auto done = static_cast<std::int64_t>(share * static_cast<double>(sizes_[row]));
    if (done > counted) size_done_ += done - std::exchange(counted, done);
    return is_wanted(row);
  };
  for (row = next_row_++; is_wanted(row); row = next_row_++) {
    counted = 0;
    try {
      options settings{.threads = threads_for_each_row, .on_progress = std::cref(report)};
      job(row, settings);
    } catch (...) {
      errors_[row] = std::current_exception();
      if (stops_at_failure_) stop_after(row);
    }
    report(1);
  }
}

void run::stop_after(std::size_t row) {
  std::size_t end = end_row_;
  while (row + 1 < end && !end_row_.compare_exchange_weak(end, row + 1)) {
  }
}

}  // namespace rafter::python
