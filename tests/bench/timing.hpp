#pragma once

#include <algorithm>
#include <cmath>
#include <concepts>
#include <ctime>

namespace rafter::bench {

/// The best of three runs.
double least_processor_seconds(std::invocable auto run) {
  double least = HUGE_VAL;
  for (int count = 0; count < 3; ++count) {
    const std::clock_t start = std::clock();
    run();
    least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  return least;
}

}  // namespace rafter::bench
