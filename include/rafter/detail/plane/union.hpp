#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/plane/overlay.hpp"
#include "rafter/types/bounding_box.hpp"
#include "rafter/types/options.hpp"

namespace rafter::detail::products {

/// Unites by halves. Most crossings of many polygons lie deep inside their union, and so are never computed.
class halving_union {
 public:
  struct piece {
    polygon area;
    bounding_box box = {};

    explicit piece(polygon given) : area(std::move(given)) {
      for (const point at : area.outer) box.include(at);
    }
  };

  halving_union(std::size_t count, const options& settings) : count_(count), settings_(&settings) {}

  /// Moves from the pieces, of which there must be one.
  [[nodiscard]] std::vector<piece> unite(std::span<piece> pieces) {  // NOLINT(misc-no-recursion): it halves.
    if (pieces.size() == 1) {
      ++done_;
      std::vector<piece> alone;
      alone.push_back(std::move(pieces.front()));
      return alone;
    }
    const bounding_box whole = box_round(pieces);
    const auto axis = whole.width() > whole.height() ? &point::x : &point::y;
    // A stable order gives the same roundings under every standard library.
    std::stable_sort(pieces.begin(), pieces.end(), [axis](const piece& a, const piece& b) {
      return a.box.low.*axis + a.box.high.*axis < b.box.low.*axis + b.box.high.*axis;
    });
    std::vector<piece> first = unite(pieces.first(pieces.size() / 2));
    std::vector<piece> second = unite(pieces.subspan(pieces.size() / 2));
    if (pieces.size() >= least_to_report) report();
    return merged(first, second);
  }

 private:
  /// Fewer take well under a millisecond.
  static constexpr std::size_t least_to_report = 32;

  [[nodiscard]] static bounding_box box_round(std::span<const piece> pieces) {
    bounding_box box;
    for (const piece& each : pieces) box.include(each.box);
    return box;
  }

  /// Pieces that are clear of the other half pass through as they are.
  [[nodiscard]] static std::vector<piece> merged(std::vector<piece>& first, std::vector<piece>& second) {
    std::vector<piece> result;
    std::vector<border> borders;
    const auto sort_out = [&](std::vector<piece>& half, const bounding_box& other) {
      for (piece& each : half) {
        each.box.meets(other) ? add_borders(borders, each.area) : result.push_back(std::move(each));
      }
    };
    const bounding_box first_box = box_round(first);
    sort_out(first, box_round(second));
    sort_out(second, first_box);
    for (polygon& each : overlay(std::move(borders))) result.emplace_back(std::move(each));
    return result;
  }

  void report() const {
    if (settings_->on_progress &&
        !settings_->on_progress(static_cast<double>(done_) / static_cast<double>(count_)))
      throw cancelled();
  }

  std::size_t count_;
  std::size_t done_ = 0;
  const options* settings_;
};

/// Each polygon must be valid. Only the progress of `settings` is used.
[[nodiscard]] inline std::vector<polygon> union_of(std::vector<polygon> polygons,
                                                   const options& settings = {}) {
  if (polygons.size() < 2) return polygons;
  std::vector<halving_union::piece> pieces;
  pieces.reserve(polygons.size());
  for (polygon& each : polygons) pieces.emplace_back(std::move(each));
  polygons.clear();
  for (halving_union::piece& each : halving_union(pieces.size(), settings).unite(pieces))
    polygons.push_back(std::move(each.area));
  return polygons;
}

}  // namespace rafter::detail::products
