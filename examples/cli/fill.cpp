#include "fill.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "rafter/io/text.hpp"
#include "rafter/polygons.hpp"

namespace rafter::cli {

bool has_closed_line(const shape& geometry) {
  return geometry.is_graph() && fill_lines(geometry).polygons.part_count() > 0;
}

bool fill(io::feature& input) {
  if (!input.geometry.is_graph()) return true;
  filling filled = fill_lines(input.geometry);
  if (filled.polygons.part_count() == 0) return true;
  if (!filled.open_lines.empty()) {
    const std::size_t line = filled.open_lines.front();
    throw error("--fill finds closed lines, but line " + std::to_string(line) + " from " +
                io::point_text(input.geometry.part(line).front()) +
                " is part of no ring; close it, or give it as a geometry of its own");
  }
  if (!input.measures.empty()) {
    std::vector<double> measures;
    measures.reserve(filled.sources.size());
    for (const std::size_t source : filled.sources) measures.push_back(input.measures[source]);
    input.measures = std::move(measures);
  }
  const bool keeps_parts = filled.polygons.part_count() == input.geometry.part_count();
  input.geometry = std::move(filled.polygons);
  return keeps_parts && std::ranges::is_sorted(filled.sources);
}

}  // namespace rafter::cli
