// Pictures of the reduction: the merges of a simple polygon in merges.svg, and a polygon with holes on its
// way from slabs to skeleton in cells.svg. Both go to the current folder.

#include <cmath>
#include <cstddef>
#include <fstream>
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

void draw_cells() {
  const std::vector<ring> rings{
      {{0, 0}, {20, 1}, {19, 14}, {1, 13}}, {{4, 4}, {5, 9}, {8, 5}}, {{12, 6}, {12, 10}, {15, 10}, {16, 5}}};
  const rafter::subdivision parts = rafter::subdivide(rings);
  sheet page("cells.svg", 1, rings);
  page.start_panel("Edges and tracks");
  for (const rafter::slab& slab : parts.slabs()) page.floor(slab, "#222");

  const auto draw_descents = [&] {
    for (const rafter::cut& cut : parts.cuts()) {
      for (const std::size_t face : cut.face_indices) {
        // One piece of the face ends at the foot of the descent.
        for (const rafter::slab& piece : parts.slabs()) {
          const rafter::roof_point foot = piece.floor.back();
          const double aside =
              (cut.place.x - foot.x) * piece.normal.y - (cut.place.y - foot.y) * piece.normal.x;
          if (piece.face_index == face && std::abs(aside) < 1e-9)
            page.line({cut.place.x, cut.place.y}, {foot.x, foot.y}, "#e80", 0.2);
        }
      }
    }
  };
  page.start_panel("Descent paths join the holes");
  for (const rafter::slab& slab : parts.slabs()) page.floor(slab, "#222");
  draw_descents();

  page.start_panel("The cell, filled");
  draw_descents();
  for (std::size_t cell = 0; cell < parts.cells().size(); ++cell) {
    const rafter::partial_roof roof = parts.roof_of(cell, 0, parts.cells()[cell].slabs.size());
    for (const rafter::roof_arc& arc : roof.arcs()) {
      page.arc(arc, "#26c");
      if (arc.kind != rafter::arc_kind::valley || arc.start.time == 0) continue;
      // A descent that lands on a track follows it down to the vertex.
      const double back = arc.start.time / arc.direction.time;
      page.line({arc.start.x, arc.start.y},
                {arc.start.x - back * arc.direction.x, arc.start.y - back * arc.direction.y}, "#e80", 0.2);
    }
  }
}

}  // namespace

int main() {
  draw_merges();
  draw_cells();
}
