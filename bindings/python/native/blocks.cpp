#include "blocks.hpp"

#include <rafter/join.hpp>

namespace rafter::python {
namespace {

struct valid_rows {
  std::vector<std::size_t> numbers;
  std::vector<shape> areas;

  valid_rows(const run& rows, const shapes& input) {
    for (std::size_t row = 0; row < rows.size(); ++row) {
      if (rows.has_failed(row)) continue;
      numbers.push_back(row);
      areas.push_back(input[row]);
    }
  }
};

/// The library's calls on many areas do not say which one is at fault.
void check_areas(run& rows, const shapes& input) {
  rows.for_each([&](std::size_t row, options& settings) {
    const shape area = input[row];
    if (area.is_graph()) throw invalid_argument("only polygons can be joined, not lines");
    static_cast<void>(straight_skeleton(area, settings));
  });
}

}  // namespace

std::vector<std::vector<std::size_t>> blocks_among(const run& rows, const shapes& input, double tolerance) {
  const valid_rows valid(rows, input);
  std::vector<std::vector<std::size_t>> blocks = find_blocks(valid.areas, tolerance);
  for (std::vector<std::size_t>& block : blocks) {
    for (std::size_t& member : block) member = valid.numbers[member];
  }
  return blocks;
}

integers block_numbers(run& rows, const shapes& input, double tolerance) {
  check_areas(rows, input);
  integers numbers{std::vector<std::int64_t>(rows.size(), -1)};
  for (std::int64_t number = 0;
       const std::vector<std::size_t>& block : blocks_among(rows, input, tolerance)) {
    for (const std::size_t row : block) numbers.values[row] = number;
    ++number;
  }
  return numbers;
}

ragged_arrays joined_shapes(run& rows, const shapes& input, double tolerance) {
  check_areas(rows, input);
  const shape whole = joined(valid_rows(rows, input).areas, tolerance);
  ragged packed;
  for (std::size_t part = 0; part < whole.part_count(); ++part) {
    packed.add_ring(whole.part(part));
    if (part + 1 == whole.part_count() || whole.kind(part + 1) == part_kind::outer_ring) packed.end_part();
  }
  packed.end_row();
  return std::move(packed).finish();
}

}  // namespace rafter::python
