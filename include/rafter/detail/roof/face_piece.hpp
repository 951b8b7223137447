#pragma once

#include <cstddef>

#include "rafter/detail/plane/reading.hpp"
#include "rafter/detail/roof/funnel.hpp"

namespace rafter::detail::products {

/// A face, or what a level cuts from one: counter-clockwise from the end of its base to the start.
class face_piece {
 public:
  /// Adds the next corner, unless it is the last one again.
  void add(index corner, bool reached_by_valley) {
    if (corners_.empty() || corners_.back().place != corner) corners_.push_back({corner, reached_by_valley});
  }

  /// Triangulates the piece and empties it. Its base and valleys form one monotone chain, and its other
  /// arcs the second. Whatever rounding did to the corners, the triangles fill the same outline.
  void finish(const heading& edge, patch& out) {
    // A base of no length leaves one corner, which both ends of the list share.
    const bool pointed = corners_.size() > 1 && corners_.front().place == corners_.back().place;
    if (corners_.size() >= (pointed ? 4U : 3U)) triangulate(edge, pointed, out);
    corners_.clear();
  }

 private:
  struct entry {
    index place;
    bool reached_by_valley;
  };

  void triangulate(const heading& edge, bool pointed, patch& out) {
    if (corners_.size() == 3) {
      out.triangles.push_back({corners_[0].place, corners_[1].place, corners_[2].place});
      return;
    }
    const std::size_t last = corners_.size() - 1;
    std::size_t right = 0;
    while (right + 1 < last && corners_[right + 1].reached_by_valley) ++right;
    std::size_t left = last;
    while (left > right + 1 && corners_[left].reached_by_valley) --left;
    if (pointed && right == 0 && left == last) right = 1;

    const std::size_t count = pointed ? last : last + 1;
    const auto place = [&](std::size_t at) { return corners_[at < count ? at : at - count].place; };
    sweep_.restart(place(left), edge);
    std::size_t lower = left + 1;
    std::size_t upper = left - 1;
    while (lower < right + count || upper > right) {
      const bool lower_is_next =
          upper == right || (lower < right + count && dot_sign(edge.from, edge.to, out.points[place(lower)],
                                                               out.points[place(upper)]) > 0);
      sweep_.add(place(lower_is_next ? lower++ : upper--), lower_is_next ? chain::lower : chain::upper, out);
    }
    sweep_.close(place(right), out);
  }

  table<entry> corners_;
  funnel sweep_{0};
};

}  // namespace rafter::detail::products
