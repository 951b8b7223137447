// rafter_kernels_bench INPUT...
// Prints a Markdown table, in microseconds of processor time for each vertex, from the best of three runs.
// Coordinates are first made whole numbers, which every kernel holds.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel_with_sqrt.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <exception>
#include <vector>

#include "bench/inputs.hpp"
#include "bench/timing.hpp"
#include "rafter/adapt/cgal.hpp"
#include "rafter/straight_skeleton.hpp"

namespace {

using namespace rafter;

template <class Number>
basic_shape<Number> in_whole_numbers(const shape& input) {
  double largest = 0;
  for (const point each : input.points()) largest = std::max({largest, std::abs(each.x), std::abs(each.y)});
  const int shift = 51 - std::ilogb(std::max(largest, 1.0));
  const auto whole = [&](double value) { return static_cast<Number>(std::round(std::ldexp(value, shift))); };
  basic_shape<Number> made;
  for (std::size_t part = 0; part < input.part_count(); ++part) {
    made.start_part(input.kind(part));
    for (const point each : input.part(part)) made.add_point({whole(each.x), whole(each.y)});
  }
  return made;
}

template <class Number>
void print_column(const std::vector<shape>& inputs) {
  std::vector<basic_shape<Number>> converted;
  converted.reserve(inputs.size());
  for (const shape& input : inputs) converted.push_back(in_whole_numbers<Number>(input));
  const double seconds = bench::least_processor_seconds([&] {
    for (const auto& input : converted) static_cast<void>(straight_skeleton(input));
  });
  std::printf(" %.2f |", 1e6 * seconds / bench::vertex_count(inputs));
}

void print_row(const char* name) {
  const std::vector<shape> inputs = bench::inputs_named(name);
  std::printf("| `%s` |", name);
  print_column<double>(inputs);
  print_column<std::int64_t>(inputs);
  print_column<long double>(inputs);
  print_column<CGAL::Exact_predicates_exact_constructions_kernel::FT>(inputs);
  print_column<CGAL::Exact_predicates_exact_constructions_kernel_with_sqrt::FT>(inputs);
  std::puts("");
}

}  // namespace

int main(int count, char** words) try {
  std::puts(
      "| Input | `double` | `std::int64_t` | `long double` | CGAL's rationals | CGAL's square roots |\n"
      "|---|--:|--:|--:|--:|--:|");
  std::for_each(words + 1, words + count, print_row);
  return 0;
} catch (const std::exception& failure) {
  std::fprintf(stderr, "rafter_kernels_bench: %s\n", failure.what());
  return 1;
}
