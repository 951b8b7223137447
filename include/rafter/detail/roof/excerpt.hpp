#pragma once

#include <span>

#include "rafter/detail/roof/patch.hpp"

namespace rafter::detail::products {

/// The triangles of a patch that touch some chosen ones, as a patch of their own.
class excerpt {
 public:
  patch part;

  excerpt(patch& whole, std::span<const index> chosen) : whole_(whole), places_(whole.points.size(), none) {
    for (const index triangle : chosen) {
      for (const index corner : whole.triangles[triangle]) place_of(corner);
    }
    surrounded_count_ = count_of(names_);
    for (index triangle = 0; triangle < count_of(whole.triangles); ++triangle) {
      const auto [a, b, c] = whole.triangles[triangle];
      if (places_[a] >= surrounded_count_ && places_[b] >= surrounded_count_ &&
          places_[c] >= surrounded_count_)
        continue;
      origins_.push_back(triangle);
      part.triangles.push_back({place_of(a), place_of(b), place_of(c)});
      part.planes.push_back(whole.planes[triangle]);
    }
    part.points = points_;
  }

  excerpt(const excerpt&) = delete;
  excerpt& operator=(const excerpt&) = delete;
  ~excerpt() = default;

  /// Whether all that touches a triangle of the part is in the part too.
  [[nodiscard]] bool surrounds(index triangle) const {
    const auto [a, b, c] = part.triangles[triangle];
    return a < surrounded_count_ && b < surrounded_count_ && c < surrounded_count_;
  }

  [[nodiscard]] index number_in_whole(index triangle) const { return origins_[triangle]; }

  void write_back() const {
    for (index triangle = 0; triangle < count_of(origins_); ++triangle) {
      const auto [a, b, c] = part.triangles[triangle];
      whole_.triangles[origins_[triangle]] = {names_[a], names_[b], names_[c]};
      whole_.planes[origins_[triangle]] = part.planes[triangle];
    }
  }

 private:
  index place_of(index corner) {
    if (places_[corner] == none) {
      places_[corner] = count_of(names_);
      points_.push_back(whole_.points[names_.push_back(corner)]);
    }
    return places_[corner];
  }

  patch& whole_;
  table<index> places_;
  table<index> names_;
  table<point> points_;
  table<index> origins_;
  index surrounded_count_ = 0;  ///< The corners of the chosen triangles come first.
};

}  // namespace rafter::detail::products
