// Pictures of the reduction: the merges of a simple polygon in merges.svg, and a polygon with holes on its
// way from slabs to skeleton in cells.svg. Both go to the current folder.

#include <cmath>
#include <cstddef>
#include <fstream>
#include <iterator>
#include <rafter/parts.hpp>
#include <string>
#include <vector>

namespace {

using rafter::point;
using ring = std::vector<point>;

/// Panels of 24 by 20 units, three to a row.
class sheet {
 public:
  sheet(const std::string& name, int rows, std::vector<ring> rings) : file_(name), rings_(std::move(rings)) {
    file_ << R"(<svg xmlns="http://www.w3.org/2000/svg" width="864" viewBox="0 0 72 )" << 20 * rows
          << R"(" stroke-linecap="round" font-family="sans-serif" font-size="1.1">)" << '\n'
          << R"(<rect width="100%" height="100%" fill="white"/><g>)";
  }
  sheet(const sheet&) = delete;
  sheet& operator=(const sheet&) = delete;
  ~sheet() { file_ << "</g></svg>\n"; }

  void start_panel(const std::string& title) {
    file_ << "</g>\n<g transform=\"translate(" << 24 * (count_ % 3) + 2 << ' ' << 20 * (count_ / 3) + 18
          << ")\">"
          << R"(<text y="-16">)" << title << "</text>\n";
    ++count_;
    for (const ring& each : rings_) {
      for (std::size_t k = 0; k < each.size(); ++k) line(each[k], each[(k + 1) % each.size()], "#bbb", 0.1);
    }
  }

  void line(point from, point to, const char* colour, double width) {
    const auto rounded = [](double value) { return std::round(100 * value) / 100 + 0.0; };
    file_ << "<path d=\"M" << rounded(from.x) << ' ' << rounded(-from.y) << 'L' << rounded(to.x) << ' '
          << rounded(-to.y) << "\" stroke=\"" << colour << "\" stroke-width=\"" << width << "\"/>\n";
  }

  /// Edges are thick, and the tracks beside them thin.
  void floor(const rafter::slab& slab, const char* colour) {
    for (std::size_t k = 1; k < slab.floor.size(); ++k) {
      const rafter::roof_point from = slab.floor[k - 1];
      const rafter::roof_point to = slab.floor[k];
      const bool is_edge = from.time + to.time == 0;
      line({from.x, from.y}, {to.x, to.y}, is_edge ? colour : "#c9e", is_edge ? 0.25 : 0.06);
    }
  }

  void arc(const rafter::roof_arc& arc, const char* colour) {
    const rafter::roof_point end = arc.end.value_or(arc.start);
    line({arc.start.x, arc.start.y}, {end.x, end.y}, colour, 0.12);
  }

 private:
  std::ofstream file_;
  std::vector<ring> rings_;
  int count_ = 0;
};

/// The two chains are blue and green, and the splicing path between them red.
rafter::partial_roof draw_merge(sheet& page, const rafter::subdivision& parts,
                                const rafter::partial_roof& left, const rafter::partial_roof& right) {
  rafter::partial_roof both = merge(left, right);
  const std::size_t end = both.first() + both.slab_count();
  page.start_panel("Edges " + std::to_string(both.first()) + " to " + std::to_string(end - 1));
  for (std::size_t k = both.first(); k < end; ++k)
    page.floor(parts.slabs()[k], k < right.first() ? "#26c" : "#184");
  for (const rafter::roof_arc& arc : both.arcs()) {
    page.arc(arc, arc.right_slab < right.first() ? "#26c" : arc.left_slab >= right.first() ? "#184" : "#d22");
  }
  return both;
}

void draw_merges() {
  const ring outline{{0, 2},   {7, 0},   {9, 4},   {13, 0}, {20, 3}, {17, 7},
                     {20, 13}, {13, 14}, {10, 10}, {6, 14}, {1, 12}, {4, 7}};
  const rafter::subdivision parts = rafter::subdivide(outline);
  sheet page("merges.svg", 2, {outline});
  const auto first = draw_merge(page, parts, parts.roof_of(0, 0, 1), parts.roof_of(0, 1, 2));
  const auto second = draw_merge(page, parts, parts.roof_of(0, 3, 1), parts.roof_of(0, 4, 2));
  const auto lower = draw_merge(page, parts, first, second);
  const auto third = draw_merge(page, parts, parts.roof_of(0, 6, 1), parts.roof_of(0, 7, 2));
  const auto upper = draw_merge(page, parts, third, parts.roof_of(0, 9, 3));
  draw_merge(page, parts, lower, upper);
}

/// A cut's descent runs down the slope to its foot on a slab's floor, and on down the tracks from there.
void draw_descents(sheet& page, const rafter::subdivision& parts) {
  for (std::size_t cell = 0; cell < parts.cells().size(); ++cell) {
    const rafter::partial_roof roof = parts.roof_of(cell, 0, parts.cells()[cell].slabs.size());
    const rafter::roof_surface& surface = roof.surface();
    for (const std::size_t each : surface.defining_chain) {
      const rafter::roof_point from = surface.vertices[surface.half_edges[each].origin].place;
      const rafter::roof_point to =
          surface.vertices[surface.half_edges[surface.half_edges[each].next].origin].place;
      if (from.time + 1e-9 < to.time) page.line({from.x, from.y}, {to.x, to.y}, "#e80", 0.2);
    }
  }
}

void draw_cells(sheet& page, const rafter::subdivision& parts, const std::string& title) {
  page.start_panel("Edges and tracks");
  for (const rafter::slab& slab : parts.slabs()) page.floor(slab, "#222");

  page.start_panel(title);
  draw_descents(page, parts);

  page.start_panel(parts.cells().size() == 1 ? "The cell, filled" : "The cells, filled");
  draw_descents(page, parts);
  const char* const colours[] = {"#26c", "#184", "#d22", "#a3c", "#0aa"};
  for (std::size_t cell = 0; cell < parts.cells().size(); ++cell) {
    const rafter::partial_roof roof = parts.roof_of(cell, 0, parts.cells()[cell].slabs.size());
    for (const rafter::roof_arc& arc : roof.arcs()) page.arc(arc, colours[cell % std::size(colours)]);
  }
}

void draw_subdivisions() {
  const std::vector<ring> rings{{{0, 0}, {20, 1}, {19, 14}, {1, 13}},
                                {{3, 4}, {3.5, 9}, {5.5, 5}},
                                {{9, 6}, {9.5, 9}, {11.5, 8.5}, {11, 5}},
                                {{15, 4}, {15.5, 9}, {17, 6}}};
  sheet page("cells.svg", 2, rings);
  draw_cells(page, rafter::subdivide(rings, {.cuts = rafter::cut_lines::median}),
             "Descents from median lines");
  draw_cells(page, rafter::subdivide(rings), "Descents from short cuts");
}

}  // namespace

int main() {
  draw_merges();
  draw_subdivisions();
}
