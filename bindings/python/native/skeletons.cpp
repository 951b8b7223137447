#include "skeletons.hpp"

#include <rafter/io/svg.hpp>
#include <rafter/verify.hpp>
#include <sstream>

namespace rafter::python {

std::vector<skeleton> skeletons_of_shapes(run& rows, const shapes& input, side asked, column mitre_limit,
                                          const edge_column& speeds, column slide_limit, bool flat_ends,
                                          line_side sides, bool allow_open_roof, cut_lines cuts) {
  return rows.map([&](std::size_t row, options& settings) {
    const shape given = input[row];
    const weighted_options rules{slide_limit[row], flat_ends, sides, allow_open_roof};
    settings.side = asked;
    settings.mitre_limit = mitre_limit[row];
    settings.cuts = cuts;
    if (!needs_speeds(speeds, row, rules)) return straight_skeleton(given, settings);
    return with_speeds(speeds, row,
                       [&](const auto& values) { return weighted_skeleton(given, values, settings, rules); });
  });
}

std::vector<std::string> faults_of(run& rows, const shapes& input, const skeleton& source, side asked) {
  return rows.map(
      [&](std::size_t row, options& /*settings*/) { return verify(source, input[row], asked).fault; });
}

std::vector<std::string> pictures_of(run& rows, const shapes& input, const skeleton& source) {
  return rows.map([&](std::size_t row, options& /*settings*/) {
    std::ostringstream text;
    io::write_svg(text, io::svg_picture().add(input[row]).add(source));
    return text.str();
  });
}

}  // namespace rafter::python
