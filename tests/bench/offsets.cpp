// rafter_offset_bench DISTANCE INPUT...
// Prints a Markdown table, in microseconds for each vertex, from the best of three runs.

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <exception>
#include <string>
#include <vector>

#include "bench/inputs.hpp"
#include "bench/peers.hpp"
#include "rafter/offset.hpp"

namespace {

using namespace rafter;

void print_best(const std::vector<shape>& inputs, std::invocable<const shape&> auto seconds_for) {
  double best = HUGE_VAL;
  for (int run = 0; run < 3; ++run) {
    double sum = 0;
    for (const shape& input : inputs) sum += seconds_for(input);
    best = std::min(best, sum);
  }
  std::printf(" %.2f |", 1e6 * best / bench::vertex_count(inputs));
}

}  // namespace

int main(int count, char** words) try {
  const std::vector<std::string> arguments(words + 1, words + count);
  const double distance = std::stod(arguments.at(0));
  std::puts(
      "| Input | Rafter | GEOS | Rafter, limit 2 | GEOS, limit 2 | Rafter, round | GEOS, round "
      "|\n|---|--:|--:|--:|--:|--:|--:|");
  for (std::size_t k = 1; k < arguments.size(); ++k) {
    const std::vector<shape> inputs = bench::inputs_named(arguments[k]);
    std::printf("| %s |", arguments[k].c_str());
    for (const double limit : {HUGE_VAL, 2.0, round_corners}) {
      print_best(inputs, [&](const shape& input) {
        std::vector<polygon> result;
        return bench::seconds_of([&] { result = offset(input, distance, {.mitre_limit = limit}); });
      });
      print_best(inputs, [&](const shape& input) {
        return bench::geos_buffer_seconds(input, distance, std::min(limit, 1e9));
      });
    }
    std::puts("");
  }
  return 0;
} catch (const std::exception& failure) {
  std::fprintf(stderr, "rafter_offset_bench: %s\n", failure.what());
  return 1;
}
