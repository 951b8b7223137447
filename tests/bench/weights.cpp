// rafter_weights_bench INPUT...
// Prints a Markdown table, in microseconds of processor time for each vertex, from the best of three runs.

#include <algorithm>
#include <cstdio>
#include <exception>
#include <vector>

#include "bench/inputs.hpp"
#include "bench/timing.hpp"
#include "rafter/straight_skeleton.hpp"
#include "rafter/weighted.hpp"

namespace {

using namespace rafter;

void print_column(const std::vector<shape>& inputs, std::invocable<const shape&> auto call) {
  const double least = bench::least_processor_seconds([&] {
    for (const shape& input : inputs) call(input);
  });
  std::printf(" %.1f |", 1e6 * least / bench::vertex_count(inputs));
}

skeleton with_mixed_speeds(const shape& input) {
  test::random_source random(1);
  return weighted_skeleton(input, [&](edge_id) { return (1 << random.below(3)) / 2.0; }, {},
                           {.allow_open_roof = true});
}

void print_row(const char* name) {
  const std::vector<shape> inputs = bench::inputs_named(name);
  std::printf("| `%s` |", name);
  print_column(inputs, [](const shape& input) { return straight_skeleton(input); });
  print_column(inputs, with_mixed_speeds);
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
