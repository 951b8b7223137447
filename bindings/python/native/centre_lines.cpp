#include "centre_lines.hpp"

#include <rafter/centre_lines.hpp>

namespace rafter::python {
namespace {

ragged_arrays pack(const std::vector<std::vector<centre_line>>& rows, bool time_as_z) {
  ragged packed(time_as_z);
  for (const std::vector<centre_line>& row : rows) {
    for (const centre_line& line : row) {
      for (const auto [x, y, time] : line) packed.add_point(x, y, time);
      // Shapely has no line of one point.
      if (line.size() == 1) packed.add_point(line[0].x, line[0].y, line[0].time);
      packed.end_path();
      packed.end_part();
    }
    packed.end_row();
  }
  return std::move(packed).finish();
}

}  // namespace

ragged_arrays centre_lines_of_shapes(run& rows, const shapes& input, column min_spur_length,
                                     column mitre_limit, bool extend, bool tidy, bool single, bool smooth,
                                     bool time_as_z) {
  const auto lines_of = [&](std::size_t row, options& settings) {
    settings.mitre_limit = mitre_limit[row];
    return centre_lines(straight_skeleton(input[row], settings),
                        {min_spur_length[row], extend, tidy, single, smooth});
  };
  return pack(rows.map(lines_of), time_as_z);
}

ragged_arrays centre_lines_of_skeleton(run& rows, const skeleton& source, column min_spur_length, bool extend,
                                       bool tidy, bool single, bool smooth, bool time_as_z) {
  const auto lines_of = [&](std::size_t row, options& /*settings*/) {
    return centre_lines(source, {min_spur_length[row], extend, tidy, single, smooth});
  };
  return pack(rows.map(lines_of), time_as_z);
}

}  // namespace rafter::python
