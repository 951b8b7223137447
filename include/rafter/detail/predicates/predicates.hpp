#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>

#include "rafter/detail/predicates/exact_minors.hpp"
#include "rafter/detail/predicates/slope_estimator.hpp"
#include "rafter/detail/predicates/vertex_predicates.hpp"

namespace rafter::detail {

/// How often each rung of the ladder was reached, and the steps of the searches that lead up to predicates.
struct rung_counts {
  std::uint64_t doubles = 0;
  std::uint64_t structure = 0;
  std::uint64_t fixed_width = 0;
  std::uint64_t double_doubles = 0;
  std::uint64_t big_integers = 0;
  std::uint64_t boxes = 0;   ///< Opened in a spatial index.
  std::uint64_t tracks = 0;  ///< Tried against a leg.

  rung_counts& operator+=(const rung_counts& more) {
    doubles += more.doubles;
    structure += more.structure;
    fixed_width += more.fixed_width;
    double_doubles += more.double_doubles;
    big_integers += more.big_integers;
    boxes += more.boxes;
    tracks += more.tracks;
    return *this;
  }
};

/// Exact predicates on planes and sites, each a climb up the ladder. One thread uses one of these.
class predicates {
 public:
  explicit predicates(const geometry& shapes)
      : shapes_(shapes), vertices_(shapes), coarse_(shapes), fine_(shapes) {}

  [[nodiscard]] const geometry& shapes() const { return shapes_; }
  [[nodiscard]] const vertex_predicates& vertices() const { return vertices_; }
  [[nodiscard]] rung_counts& counts() { return counts_; }
  [[nodiscard]] estimator<double_double>& fine() { return fine_; }

  /// The point common to three planes, which must have exactly one.
  [[nodiscard]] site locate(const plane_triple& planes) {
    const auto at = coarse_.meet(planes);
    if (at.error < 0x1p-26 * at.scale) return {{at.x, at.y, at.t, at.error}, planes};
    return locate_closely(planes, 0x1p-26);
  }

  /// The same point, with an error of at most 2^-42 of its distance from its anchor.
  [[nodiscard]] site sharpened(const site& at) {
    const bool sharp = at.error <= 0x1p-42 * (std::abs(at.x) + std::abs(at.y)) + 256 * shapes_.slack;
    return sharp || is_tame(at.planes) ? at : locate_closely(at.planes, 0);
  }

  [[nodiscard]] site start_of(index edge) const {
    return {{0, 0, 0, 4 * shapes_.slack}, {roof_of(edge), {plane_kind::start_fence, edge}, ground}};
  }

  /// The sign of a plane's function at a site.
  [[nodiscard]] RAFTER_ALWAYS_INLINE int side(const site& at, plane named) {
    ++counts_.doubles;
    const bounded<double> found = named.is_roof() ? height_over(at, named.number()) : coarse_value(at, named);
    return found.has_sure_sign() ? (found.value > 0 ? 1 : -1) : unsure_side(at, named, found.sign());
  }

  /// The height of the roof of `edge` over a site.
  [[nodiscard]] RAFTER_ALWAYS_INLINE bounded<double> height_over(const site& at, index edge) const {
    const edge_frame& own = shapes_.frames[edge];
    const edge_frame& anchor = shapes_.frames[at.anchor()];
    const double x = anchor.x - own.x;
    const double y = anchor.y - own.y;
    return {own.normal_x * (x + at.x) + own.normal_y * (y + at.y) - at.t, error_at(at, x, y)};
  }

  /// How far along `edge` a site lies, from its start.
  [[nodiscard]] bounded<double> along(const site& at, index edge) const {
    const edge_frame& own = shapes_.frames[edge];
    const edge_frame& anchor = shapes_.frames[at.anchor()];
    const double x = anchor.x - own.x;
    const double y = anchor.y - own.y;
    return {own.normal_y * (x + at.x) - own.normal_x * (y + at.y), error_at(at, x, y)};
  }

  /// How far along a cut line a site lies, from the line's first vertex.
  [[nodiscard]] bounded<double> along(const site& at, const cut_line& line) const {
    const edge_frame& anchor = shapes_.frames[at.anchor()];
    const double x = anchor.x - shapes_.vertices[line.from].x;
    const double y = anchor.y - shapes_.vertices[line.from].y;
    return {line.direction.x * (x + at.x) + line.direction.y * (y + at.y), error_at(at, x, y)};
  }

  /// On the roof of `edge`, walk along `first` with its negative side on the left. This is the sign of the
  /// change in `second`.
  [[nodiscard]] int heading(index edge, plane first, plane second) {
    ++counts_.doubles;
    const bounded<double> found = coarse_.heading(edge, first, second);
    return found.has_sure_sign() ? (found.value > 0 ? 1 : -1)
                                 : unsure_heading(edge, first, second, found.sign());
  }

  /// Positive if edge `second` points left of edge `first`.
  [[nodiscard]] int turn(index first, index second) const {
    const edge_frame& p = shapes_.frames[first];
    const edge_frame& q = shapes_.frames[second];
    const double sine = p.normal_x * q.normal_y - p.normal_y * q.normal_x;
    if (std::abs(sine) > 16 * roundoff<double>) return sine > 0 ? 1 : -1;
    return vertices_.cross(shapes_.ends[first].normal(), shapes_.ends[second].normal());
  }

  [[nodiscard]] bool same_direction(index first, index second) const {
    const edge_frame& p = shapes_.frames[first];
    const edge_frame& q = shapes_.frames[second];
    return p.normal_x * q.normal_x + p.normal_y * q.normal_y > 0.999999 && turn(first, second) == 0;
  }

  [[nodiscard]] bool coincide(const site& a, const site& b) {
    return side(a, b.planes[0]) == 0 && side(a, b.planes[1]) == 0 && side(a, b.planes[2]) == 0;
  }

  [[nodiscard]] std::array<double, 3> measure(const question& asked) {
    ++counts_.big_integers;
    return shapes_.source->measure(shapes_, asked);
  }

 private:
  [[nodiscard]] static double error_at(const site& at, double x, double y) {
    return at.error + 16 * roundoff<double> * (std::abs(x) + std::abs(y));
  }

  [[nodiscard]] RAFTER_NEVER_INLINE bounded<double> coarse_value(const site& at, plane named) {
    return coarse_.value({at.x, at.y, at.t, at.error, 0}, at.anchor(), named);
  }

  /// Whether all edges behind a plane are parallel to an axis, so that its normal is of small whole numbers.
  [[nodiscard]] bool is_along_axis(plane named) const {
    const index at = named.number();
    const auto is_upright = [&](index edge) {
      return shapes_.frames[edge].normal_x == 0 || shapes_.frames[edge].normal_y == 0;
    };
    switch (named.kind()) {
      case plane_kind::track:
        return is_upright(shapes_.corners[at].left) && is_upright(shapes_.corners[at].right);
      case plane_kind::fence:
        return is_upright(shapes_.fences[at].edge) && are_along_axes(shapes_.fences[at].through);
      case plane_kind::cut:
        return false;
      default:
        return named == ground || is_upright(at);
    }
  }

  [[nodiscard]] bool are_along_axes(const plane_triple& planes) const {
    return is_along_axis(planes[0]) && is_along_axis(planes[1]) && is_along_axis(planes[2]);
  }

  /// Whether doubles work with these planes without rounding.
  [[nodiscard]] bool is_tame(const plane_triple& planes) const {
    return shapes_.on_grid && are_along_axes(planes);
  }

  [[nodiscard]] RAFTER_NEVER_INLINE site locate_closely(const plane_triple& planes, double share_of_scale) {
    const auto rounded = [&](double x, double y, double t, double error) {
      const double own = 48 * roundoff<double> * (std::abs(x) + std::abs(y));
      return site{{x, y, t, error + own + 4 * shapes_.slack + underflow_allowance}, planes};
    };
    if (is_tame(planes)) {
      const auto at = coarse_.meet(planes);
      return rounded(at.x, at.y, at.t, 0);
    }
    if (shapes_.slack == 0) {
      ++counts_.double_doubles;
      const auto at = fine_.meet(planes);
      if (at.error < std::max(share_of_scale * at.scale, 0x1p-43 * (magnitude(at.x) + magnitude(at.y)))) {
        return rounded(at.x.high, at.y.high, at.t.high, at.error);
      }
      const auto [along, up] = slope_estimator(shapes_, fine_).meet(planes);
      const double error = 4 * (along.error + up.error) + 16 * roundoff<double> * (along.size() + up.size());
      if (error < std::max(share_of_scale, 0x1p-44) * (along.size() + up.size())) {
        const edge_frame& frame = shapes_.frames[planes[0].number()];
        return rounded(frame.normal_y * along.value.high + frame.normal_x * up.value.high,
                       frame.normal_y * up.value.high - frame.normal_x * along.value.high, up.value.high,
                       error);
      }
      ++counts_.fixed_width;
      if (const auto known = exact_minors(shapes_).place(planes))
        return rounded((*known)[0], (*known)[1], (*known)[2], 0);
    }
    const auto [x, y, t] = measure({question::topic::place, {planes[0], planes[1], planes[2], ground}});
    return rounded(x, y, t, 0);
  }

  /// The side of an edge's line on which the start of another lies.
  [[nodiscard]] int side_of_start(index other, index edge) const {
    return vertices_.cross(shapes_.ends[edge].direction(),
                           {shapes_.ends[edge].from, shapes_.ends[other].from});
  }

  [[nodiscard]] bool are_coplanar(plane first, plane second) const {
    if (!first.is_roof() || !second.is_roof()) return false;
    // Parallel edges are common, and doubles mostly show that they are not in line.
    return !height_over(start_of(first.number()), second.number()).has_sure_sign() &&
           same_direction(first.number(), second.number()) &&
           side_of_start(first.number(), second.number()) == 0;
  }

  /// The gradient of a wall or a fence.
  [[nodiscard]] std::optional<vertex_vector> gradient_of(plane named) const {
    switch (named.kind()) {
      case plane_kind::wall:
        return shapes_.ends[named.number()].normal();
      case plane_kind::fence:
        return shapes_.ends[shapes_.fences[named.number()].edge].direction();
      case plane_kind::start_fence:
      case plane_kind::end_fence:
        return shapes_.ends[named.number()].direction();
      default:
        return {};
    }
  }

  [[nodiscard]] bool is_built_through(const site& at, plane named) const {
    if (named.kind() == plane_kind::fence) return shapes_.fences[named.number()].through == at.planes;
    return named.kind() == plane_kind::track &&
           at.is_defined_by(roof_of(shapes_.corners[named.number()].left)) &&
           at.is_defined_by(roof_of(shapes_.corners[named.number()].right));
  }

  /// Apart from `hard_side`, whose frame costs more than this usual answer.
  [[nodiscard]] RAFTER_NEVER_INLINE int unsure_side(const site& at, plane named, int rounded_sign) {
    ++counts_.structure;
    return at.is_defined_by(named) ? 0 : hard_side(at, named, rounded_sign);
  }

  [[nodiscard]] RAFTER_NEVER_INLINE int hard_side(const site& at, plane named, int rounded_sign) {
    if (is_built_through(at, named)) return 0;
    const bool is_along_axes = is_along_axis(named) && are_along_axes(at.planes);
    if (is_along_axes && shapes_.on_grid) return rounded_sign;
    if (at.planes[2] == ground && at.planes[1] == plane(plane_kind::start_fence, at.anchor())) {
      if (const auto known = side_of_vertex(at.anchor(), named)) return *known;
    }
    for (const plane each : at.planes) {
      if (are_coplanar(each, named)) return 0;
    }
    if (const auto known = side_by_simpler_plane(at, named)) return *known;
    if (shapes_.slack == 0) {
      // Inputs tend to need the same rung again and again, so the one that was needed lately goes first.
      const bool is_fixed_first = (fine_failures_ > 0 || shapes_.on_grid) && !is_along_axes;
      if (shapes_.on_grid && named.kind() == plane_kind::fence &&
          surely_lies_on(at_collision(at.planes), named))
        return 0;
      if (const auto known = is_fixed_first ? fixed_width_side(at.planes, named) : std::nullopt) {
        fine_failures_ -= *known != 0 && fine_failures_ > 0 ? 1 : 0;
        return *known;
      }
      ++counts_.double_doubles;
      const auto position = fine_.meet(at.planes);
      const auto found = fine_.value(position, at.anchor(), named);
      if (found.has_sure_sign()) return found.sign();
      // Along the axes, each of the four sites involved divides by at most 4: a value is a multiple of this.
      if (is_along_axes && 2 * found.error < shapes_.grain / 256) return 0;
      if (const auto known = is_fixed_first ? std::nullopt : fixed_width_side(at.planes, named)) {
        fine_failures_ = 8;
        return *known;
      }
      // Where the point itself is well placed, nothing but a zero is likely to be left.
      if (!(found.error < 0x1p-84 * position.scale)) {
        const ball sloped = slope_estimator(shapes_, fine_).side(at.planes, named);
        if (sloped.has_sure_sign()) return sloped.sign();
      }
      if (surely_lies_on(simplified(at.planes), named)) return 0;
    }
    return exact_sign({question::topic::side, {at.planes[0], at.planes[1], at.planes[2], named}});
  }

  /// For a fence or a track that is made from some of the planes that the site is made from.
  [[nodiscard]] std::optional<int> side_by_simpler_plane(const site& at, plane named) {
    if (named.kind() == plane_kind::track) {
      const corner arms = shapes_.corners[named.number()];
      if (at.is_defined_by(roof_of(arms.left))) return side(at, roof_of(arms.right));
      if (at.is_defined_by(roof_of(arms.right))) return -side(at, roof_of(arms.left));
    }
    if (named.kind() != plane_kind::fence) return {};
    const fence own = shapes_.fences[named.number()];
    const auto [roof, first, last] = own.through;
    if (!at.is_defined_by(roof) || !at.is_defined_by(first)) return {};
    // The site lies on one line with that of the fence, and `last` parts this line at the same point.
    return side(at, last) * heading(roof.number(), first, last) *
           heading(roof.number(), first, {plane_kind::start_fence, own.edge});
  }

  /// Of the start of an edge, where that is quick to tell.
  [[nodiscard]] std::optional<int> side_of_vertex(index edge, plane named) {
    if (named.is_roof() || named.kind() == plane_kind::wall) return side_of_start(edge, named.number());
    if (named.kind() == plane_kind::cut) {
      const cut_line& line = shapes_.cuts[named.number()];
      return line.share == 0 && line.from == shapes_.ends[edge].from ? std::optional(0) : std::nullopt;
    }
    if (named.kind() != plane_kind::track) return {};
    ++counts_.fixed_width;
    return exact_minors(shapes_).side_of_start(edge, shapes_.corners[named.number()]);
  }

  [[nodiscard]] std::optional<int> fixed_width_side(const plane_triple& planes, plane named) {
    if (named.kind() == plane_kind::fence || named.kind() == plane_kind::cut) return {};
    ++counts_.fixed_width;
    const std::optional<int> found =
        exact_minors(shapes_).determinant({planes[0], planes[1], planes[2], named});
    return found && *found != 0 ? *found * heading(planes[0].number(), planes[1], planes[2]) : found;
  }

  /// Simpler planes through the same point. One on a fence is often the very site that defines the fence.
  [[nodiscard]] plane_triple simplified(const plane_triple& planes) {
    for (const std::size_t k : {1U, 2U}) {
      if (planes[k].kind() != plane_kind::fence) continue;
      const plane_triple through = simplified(shapes_.fences[planes[k].number()].through);
      return surely_lies_on(through, planes[0]) && surely_lies_on(through, planes[3 - k]) ? through : planes;
    }
    return at_collision(planes);
  }

  /// Where two motorcycles collide, an arm's roof defines the point as well as a track does, and more simply.
  [[nodiscard]] plane_triple at_collision(const plane_triple& planes) {
    if (planes[2].kind() != plane_kind::track) return planes;
    const corner arms = shapes_.corners[planes[2].number()];
    for (const auto& [arm, other] : {arms, {arms.right, arms.left}}) {
      if (heading(planes[0].number(), planes[1], roof_of(arm)) == 0) continue;
      const plane_triple simpler{planes[0], planes[1], roof_of(arm)};
      return surely_lies_on(simpler, roof_of(other)) ? simpler : planes;
    }
    return planes;
  }

  /// A point lies on a track if it does on both roofs, and on a fence if it is the site that defines that.
  [[nodiscard]] bool surely_lies_on(const plane_triple& planes, plane named) {
    if (planes[0] == named || planes[1] == named || planes[2] == named) return true;
    if (named.kind() == plane_kind::fence) {
      const plane_triple& through = shapes_.fences[named.number()].through;
      return std::all_of(through.rbegin(), through.rend(),
                         [&](plane each) { return surely_lies_on(planes, each); });
    }
    if (const std::optional<int> found = fixed_width_side(planes, named)) return *found == 0;
    return named.kind() == plane_kind::track &&
           surely_lies_on(planes, roof_of(shapes_.corners[named.number()].left)) &&
           surely_lies_on(planes, roof_of(shapes_.corners[named.number()].right));
  }

  [[nodiscard]] RAFTER_NEVER_INLINE int unsure_heading(index edge, plane first, plane second,
                                                       int rounded_sign) {
    ++counts_.structure;
    if (first == second) return 0;
    if (shapes_.slack == 0 && are_along_axes({roof_of(edge), first, second})) return rounded_sign;
    if (first.is_roof() && second.is_roof()) return cyclic_order(edge, first.number(), second.number());
    for (const plane each : {first, second}) {
      if (each.is_roof() && same_direction(edge, each.number())) return 0;
    }
    if (const auto p = gradient_of(first), q = gradient_of(second); p && q) return vertices_.cross(*p, *q);
    if (first.is_roof() && second.kind() == plane_kind::track) {
      const corner arms = shapes_.corners[second.number()];
      if (same_direction(edge, arms.left) && same_direction(first.number(), arms.right)) return 0;
    }
    if (shapes_.slack == 0) {
      ++counts_.fixed_width;
      if (const auto known = exact_minors(shapes_).heading({roof_of(edge), first, second})) return *known;
      ++counts_.double_doubles;
      const auto found = fine_.heading(edge, first, second);
      if (found.has_sure_sign()) return found.sign();
      const ball sloped = slope_estimator(shapes_, fine_).heading(edge, first, second);
      if (sloped.has_sure_sign()) return sloped.sign();
    }
    return exact_sign({question::topic::heading, {roof_of(edge), first, second, ground}});
  }

  /// Three unit normals lie on a circle, so their triangle turns the way that their directions go round.
  [[nodiscard]] int cyclic_order(index a, index b, index c) const {
    if (same_direction(a, b) || same_direction(b, c) || same_direction(c, a)) return 0;
    return sign_of(turn(a, b) + turn(b, c) + turn(c, a));
  }

  [[nodiscard]] int exact_sign(const question& asked) {
    ++counts_.big_integers;
    return shapes_.source->sign(shapes_, asked);
  }

  const geometry& shapes_;
  vertex_predicates vertices_;
  rung_counts counts_;
  estimator<double> coarse_;
  estimator<double_double> fine_;
  int fine_failures_ = 0;
};

}  // namespace rafter::detail
