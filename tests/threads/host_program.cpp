#include <algorithm>
#include <cstddef>
#include <future>
#include <stdexcept>
#include <thread>
#include <vector>

#include "rafter/straight_skeleton.hpp"
#include "support/catch.hpp"
#include "support/generators.hpp"

namespace rafter::test {
namespace {

/// Enough for the work to be shared among threads and for progress to be reported.
constexpr std::size_t long_call_size = 30'000;

}  // namespace

TEST_CASE("the result is identical for any number of threads") {
  for (const shape& input : {coast(long_call_size, 1), islands(long_call_size, 1),
                             floorplan(long_call_size / 3, 1), paths(long_call_size / 6, 1)}) {
    const skeleton alone = straight_skeleton(input);
    for (const unsigned threads : {0U, 5U}) {
      CAPTURE(input.part_count(), threads);
      CHECK(straight_skeleton(input, {.threads = threads}) == alone);
    }
  }
}

TEST_CASE("calls from several threads do not disturb each other") {
  std::vector<shape> inputs;
  for (const family& kind : families) inputs.push_back(kind.make(100, 1));
  const auto solve_all = [&] {
    std::vector<skeleton> results;
    results.reserve(inputs.size());
    for (const shape& input : inputs) results.push_back(straight_skeleton(input, {.side = side::both}));
    return results;
  };
  std::vector<std::future<std::vector<skeleton>>> calls(4);
  for (auto& call : calls) call = std::async(std::launch::async, solve_all);
  const std::vector<skeleton> expected = solve_all();
  for (auto& call : calls) CHECK(call.get() == expected);
}

TEST_CASE("progress rises from 0 to 1, on the calling thread") {
  const unsigned threads = GENERATE(1U, 3U);
  std::vector<double> shares;
  std::vector<std::thread::id> callers;
  const auto record = [&](double share) {
    shares.push_back(share);
    callers.push_back(std::this_thread::get_id());
    return true;
  };
  static_cast<void>(
      straight_skeleton(islands(long_call_size, 2), {.threads = threads, .on_progress = record}));
  REQUIRE(shares.size() >= 3);
  CHECK(std::ranges::is_sorted(shares));
  CHECK(shares.front() >= 0);
  CHECK(shares.front() < shares.back());
  CHECK(shares.back() <= 1);
  CHECK(callers == std::vector(callers.size(), std::this_thread::get_id()));
}

TEST_CASE("a call can be cancelled early or late, and asks no more") {
  const unsigned threads = GENERATE(1U, 3U);
  const double last_share = GENERATE(0.0, 0.5);
  int refusals = 0;
  const auto go_on = [&](double share) {
    if (share >= last_share) ++refusals;
    return refusals == 0;
  };
  CHECK_THROWS_AS(straight_skeleton(coast(long_call_size, 2), {.threads = threads, .on_progress = go_on}),
                  cancelled);
  CHECK(refusals == 1);
}

TEST_CASE("an exception from the progress function reaches the caller") {
  const auto fail = [](double share) {
    return share < 0.5 ? true : throw std::domain_error("from the caller");
  };
  CHECK_THROWS_AS(straight_skeleton(coast(long_call_size, 3), {.threads = 3, .on_progress = fail}),
                  std::domain_error);
}

}  // namespace rafter::test
