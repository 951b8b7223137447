#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "support/generators/lattice_outline.hpp"
#include "support/generators/random.hpp"

namespace rafter::test {

enum class tiling : std::uint8_t { squares, triangles, mirrored_triangles };

/// A percolation cluster of half squares. Each tile beside it is offered once, and is taken with a chance
/// just above the one at which clusters die out: that makes bays, courtyards and rings that touch.
class cluster {
 public:
  cluster(tiling kind, std::size_t tile_count, std::uint64_t seed)
      : kind_(kind),
        seed_(seed),
        random_(seed),
        reach_(2 + static_cast<int>(std::sqrt(static_cast<double>(tile_count)))),
        offered_(slot({0, reach_, false})),
        outline_(reach_) {
    const double chance = kind == tiling::squares ? random_.between(0.6, 0.72) : random_.between(0.71, 0.82);
    const tile first{0, 0, rises(0, 0)};  // It has an edge on the mirror line.
    mark(first);
    take(first);
    for (std::size_t taken = 1; taken < tile_count;) {
      const bool stuck = waiting_.empty();
      const tile next = draw(stuck ? refused_ : waiting_);
      if (stuck || random_.chance(chance)) {
        take(next);
        ++taken;
      } else {
        refused_.push_back(next);
      }
    }
  }

  shape outline() && { return std::move(outline_).trace(); }

 private:
  struct tile {
    int x;
    int y;
    bool upper;
  };

  /// Which diagonal halves a square.
  [[nodiscard]] bool rises(int x, int y) const { return random_at(seed_, x, y).chance(0.5); }

  [[nodiscard]] std::size_t slot(tile at) const {
    const std::int64_t square = std::int64_t{at.y + reach_} * 2 * reach_ + at.x + reach_;
    return 2 * static_cast<std::size_t>(square) + (at.upper && kind_ != tiling::squares ? 1 : 0);
  }

  /// Whether the tile is new.
  bool mark(tile at) {
    const int left = kind_ == tiling::mirrored_triangles ? 0 : -reach_;
    if (at.x < left || at.x >= reach_ || at.y < -reach_ || at.y >= reach_ || offered_[slot(at)]) return false;
    offered_[slot(at)] = true;
    return true;
  }

  tile draw(std::vector<tile>& pool) {
    std::swap(pool[random_.below(pool.size())], pool.back());
    const tile drawn = pool.back();
    pool.pop_back();
    return drawn;
  }

  void take(tile at) {
    take_half(at);
    if (kind_ == tiling::squares) take_half({at.x, at.y, !at.upper});
  }

  void take_half(tile at) {
    const auto [x, y, upper] = at;
    const bool has_left_side = upper == rises(x, y);
    const int side = has_left_side ? x : x + 1;
    const lattice_triangle corners = upper ? lattice_triangle{{{x + 1, y + 1}, {x, y + 1}, {side, y}}}
                                           : lattice_triangle{{{x, y}, {x + 1, y}, {side, y + 1}}};
    outline_.add(corners);
    if (kind_ == tiling::mirrored_triangles) {
      const auto& [a, b, c] = corners;
      outline_.add({{{-c.x, c.y}, {-b.x, b.y}, {-a.x, a.y}}});
    }
    const int beside = has_left_side ? x - 1 : x + 1;
    for (const tile neighbour : {tile{x, y, !upper}, tile{x, upper ? y + 1 : y - 1, !upper},
                                 tile{beside, y, rises(beside, y) != has_left_side}}) {
      if (mark(neighbour)) waiting_.push_back(neighbour);
    }
  }

  tiling kind_;
  std::uint64_t seed_;
  random_source random_;
  int reach_;
  std::vector<bool> offered_;
  std::vector<tile> waiting_;
  std::vector<tile> refused_;
  lattice_outline outline_;
};

}  // namespace rafter::test
