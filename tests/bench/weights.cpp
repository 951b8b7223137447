// rafter_weights_bench INPUT...
// Prints a Markdown table, in microseconds of processor time for each vertex, from the best of three runs.

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <exception>
#include <vector>

#include "bench/inputs.hpp"
#include "rafter/straight_skeleton.hpp"
#include "rafter/weighted.hpp"

namespace {

using namespace rafter;

void print_column(const std::vector<shape>& inputs, std::invocable<const shape&> auto call) {
  double least = detail::infinity;
  for (int run = 0; run < 3; ++run) {
    const std::clock_t start = std::clock();
    for (const shape& input : inputs) call(input);
    least = std::min(least, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
  }
  std::printf(" %.1f |", 1e6 * least / bench::vertex_count(inputs));
}

/// A roof that never closes is known only after the last event, so its time counts too.
bool closes_with_mixed_speeds(const shape& input) {
  test::random_source random(1);
  try {
    return !weighted_skeleton(input, [&](edge_id) { return (1 << random.below(3)) / 2.0; }).faces().empty();
  } catch (const roof_never_closes&) {
    return false;
  }
}

void print_row(const char* name) {
  const std::vector<shape> inputs = bench::inputs_named(name);
  std::printf("| `%s` |", name);
  print_column(inputs, [](const shape& input) { return straight_skeleton(input); });
  print_column(inputs, closes_with_mixed_speeds);
  print_column(inputs, [](const shape& input) { return roof_mesh(straight_skeleton(input)); });
  print_column(inputs, [](const shape& input) { return pitched_roof(input, automatic_gables{}); });
  std::puts("");
}

}  // namespace

int main(int count, char** words) try {
  std::puts("| Input | Skeleton | Speeds 0.5, 1 and 2 | Hip roof | Gabled roof |\n|---|--:|--:|--:|--:|");
  std::for_each(words + 1, words + count, print_row);
  return 0;
} catch (const std::exception& failure) {
  std::fprintf(stderr, "rafter_weights_bench: %s\n", failure.what());
  return 1;
}
