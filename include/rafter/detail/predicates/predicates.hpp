#pragma once

#include <algorithm>
#include <cmath>
#include <optional>

#include "rafter/detail/predicates/estimator.hpp"
#include "rafter/detail/predicates/exact_minors.hpp"
#include "rafter/detail/predicates/rung_counts.hpp"
#include "rafter/detail/predicates/slope_estimator.hpp"
#include "rafter/detail/predicates/structure.hpp"

namespace rafter::detail {

/// Exact predicates on planes and sites. One thread uses one of these.
///
/// There are three questions: on which `side` of a plane a site lies, the `heading` of a line against a
/// plane, and where to `locate` a site. Each climbs the same ladder, and stops at the first rung that is
/// sure:
///
/// 1. doubles, with a bound on their error (`estimator<double>`);
/// 2. what follows from how the planes are made (`structure`);
/// 3. double-doubles, by the formulas of the first rung (`estimator<double_double>`), and for a site between
///    nearly parallel planes once more (`slope_estimator`);
/// 4. integers of 256 bits, which can show a zero (`exact_minors`);
/// 5. big integers and square roots, which always answer (`exact_source`).
class predicates {
 public:
  explicit predicates(const geometry& shapes)
      : shapes_(shapes), structure_(shapes), coarse_(shapes), fine_(shapes) {}

  [[nodiscard]] const geometry& shapes() const { return shapes_; }
  [[nodiscard]] const vertex_predicates& vertices() const { return structure_.vertices(); }
  [[nodiscard]] rung_counts& counts() { return counts_; }
  [[nodiscard]] estimator<double_double>& fine() { return fine_; }

  /// The point common to three planes, which must have exactly one.
  [[nodiscard]] site locate(const plane_triple& planes) {
    const auto at = coarse_.meet(planes);
    if (at.error < usable * at.scale) return {{at.x, at.y, at.t, at.error}, planes};
    return locate_beyond_doubles(planes, usable);
  }

  /// The same point, with an error of at most `sharp` of its distance from its anchor.
  [[nodiscard]] site sharpened(const site& at) {
    const bool is_sharp = at.error <= sharp * (std::abs(at.x) + std::abs(at.y)) + 256 * shapes_.slack;
    return is_sharp || structure_.are_doubles_exact(at.planes) ? at : locate_beyond_doubles(at.planes, 0);
  }

  [[nodiscard]] site start_of(index edge) const {
    return {{0, 0, 0, 4 * shapes_.slack}, {roof_of(edge), {plane_kind::start_fence, edge}, ground}};
  }

  /// The sign of a plane's function at a site.
  [[nodiscard]] RAFTER_ALWAYS_INLINE int side(const site& at, plane named) {
    ++counts_.doubles;
    const ball<double> found = named.is_roof() ? height_over(at, named.number()) : coarse_value(at, named);
    return found.has_sure_sign() ? (found.value > 0 ? 1 : -1)
                                 : side_beyond_doubles(at, named, found.rounded_sign());
  }

  /// The height of the roof of `edge` over a site.
  [[nodiscard]] RAFTER_ALWAYS_INLINE ball<double> height_over(const site& at, index edge) const {
    const edge_frame& own = shapes_.frames[edge];
    const edge_frame& anchor = shapes_.frames[at.anchor()];
    const double x = anchor.x - own.x;
    const double y = anchor.y - own.y;
    return {own.normal_x * (x + at.x) + own.normal_y * (y + at.y) - at.t, error_at(at, x, y)};
  }

  /// How far along `edge` a site lies, from its start.
  [[nodiscard]] ball<double> along(const site& at, index edge) const {
    const edge_frame& own = shapes_.frames[edge];
    const edge_frame& anchor = shapes_.frames[at.anchor()];
    const double x = anchor.x - own.x;
    const double y = anchor.y - own.y;
    return {own.normal_y * (x + at.x) - own.normal_x * (y + at.y), error_at(at, x, y)};
  }

  /// How far along a cut line a site lies, from the line's first vertex.
  [[nodiscard]] ball<double> along(const site& at, const cut_line& line) const {
    const edge_frame& anchor = shapes_.frames[at.anchor()];
    const double x = anchor.x - shapes_.vertices[line.from].x;
    const double y = anchor.y - shapes_.vertices[line.from].y;
    return {line.direction.x * (x + at.x) + line.direction.y * (y + at.y), error_at(at, x, y)};
  }

  /// On the roof of `edge`, walk along `first` with its negative side on the left. This is the sign of the
  /// change in `second`.
  [[nodiscard]] int heading(index edge, plane first, plane second) {
    ++counts_.doubles;
    const ball<double> found = coarse_.heading(edge, first, second);
    return found.has_sure_sign()
               ? (found.value > 0 ? 1 : -1)
               : heading_beyond_doubles({roof_of(edge), first, second}, found.rounded_sign());
  }

  /// Positive if edge `second` points left of edge `first`.
  [[nodiscard]] int turn(index first, index second) const { return structure_.turn(first, second); }
  [[nodiscard]] bool same_direction(index first, index second) const {
    return structure_.same_direction(first, second);
  }

  [[nodiscard]] bool coincide(const site& a, const site& b) {
    return side(a, b.planes[0]) == 0 && side(a, b.planes[1]) == 0 && side(a, b.planes[2]) == 0;
  }

  [[nodiscard]] std::array<double, 3> measure(const question& asked) {
    ++counts_.big_integers;
    return shapes_.source->measure(shapes_, asked);
  }

 private:
  /// A site that has half the digits of a double decides nearly every question on the first rung.
  static constexpr double usable = 0x1p-26;
  /// The accuracy that the manual promises for nodes.
  static constexpr double sharp = 0x1p-42;
  /// A site in double-doubles that has lost under 18 of their 102 bits.
  static constexpr double well_placed = 0x1p-84;

  /// The third and fourth rungs read the vertices as doubles.
  [[nodiscard]] bool has_exact_vertices() const { return shapes_.slack == 0; }

  [[nodiscard]] static double error_at(const site& at, double x, double y) {
    return at.error + 16 * roundoff<double> * (std::abs(x) + std::abs(y));
  }

  [[nodiscard]] RAFTER_NEVER_INLINE ball<double> coarse_value(const site& at, plane named) {
    return coarse_.value({at.x, at.y, at.t, at.error, 0}, at.anchor(), named);
  }

  [[nodiscard]] RAFTER_NEVER_INLINE int side_beyond_doubles(const site& at, plane named, int rounded_sign) {
    ++counts_.structure;
    if (at.is_defined_by(named)) return 0;
    if (const auto known = structure_.side(at, named, rounded_sign)) return *known;
    if (const auto known = side_of_fence_in_line(at, named)) return *known;
    if (has_exact_vertices()) {
      if (const auto sure = double_double_side(at, named)) return *sure;
      if (const auto known = fixed_width_side(at.planes, named)) return *known;
      if (surely_lies_on(simplified(at.planes), named)) return 0;
    }
    return exact_sign({question::topic::side, {at.planes[0], at.planes[1], at.planes[2], named}});
  }

  [[nodiscard]] RAFTER_NEVER_INLINE int heading_beyond_doubles(const plane_triple& planes, int rounded_sign) {
    ++counts_.structure;
    if (const auto known = structure_.heading(planes, rounded_sign)) return *known;
    if (has_exact_vertices()) {
      ++counts_.double_doubles;
      if (const auto sure = fine_.heading(planes[0].number(), planes[1], planes[2]); sure.has_sure_sign())
        return sure.rounded_sign();
      ++counts_.fixed_width;
      if (const auto known = exact_minors(shapes_).heading(planes)) return *known;
    }
    return exact_sign({question::topic::heading, {planes[0], planes[1], planes[2], ground}});
  }

  /// To `share_of_scale` of the numbers that it comes from, or else as well as `sharpened` promises.
  [[nodiscard]] RAFTER_NEVER_INLINE site locate_beyond_doubles(const plane_triple& planes,
                                                               double share_of_scale) {
    const auto rounded = [&](double x, double y, double t, double error) {
      const double own = 48 * roundoff<double> * (std::abs(x) + std::abs(y));
      return site{{x, y, t, error + own + 4 * shapes_.slack + underflow_allowance}, planes};
    };
    if (structure_.are_doubles_exact(planes)) {
      const auto at = coarse_.meet(planes);
      return rounded(at.x, at.y, at.t, 0);
    }
    if (has_exact_vertices()) {
      ++counts_.double_doubles;
      const auto at = fine_.meet(planes);
      if (at.error < std::max(share_of_scale * at.scale, sharp / 2 * (magnitude(at.x) + magnitude(at.y))))
        return rounded(at.x.high, at.y.high, at.t.high, at.error);
      const auto [along, up] = slope_estimator(shapes_, fine_).meet(planes);
      const double size = along.size() + up.size();
      if (const double error = 4 * (along.error + up.error) + 16 * roundoff<double> * size;
          error < std::max(share_of_scale, sharp / 4) * size) {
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

  /// If the site shares two planes with the one that defines a fence, both lie on one line, which the third
  /// plane parts just where the fence does. That is a simpler question. It spares a brick wall 2.5 times its
  /// time.
  [[nodiscard]] std::optional<int> side_of_fence_in_line(const site& at, plane named) {
    if (named.kind() != plane_kind::fence) return {};
    const fence own = shapes_.fences[named.number()];
    const auto [roof, first, last] = own.through;
    if (!at.is_defined_by(roof) || !at.is_defined_by(first)) return {};
    return side(at, last) * heading(roof.number(), first, last) *
           heading(roof.number(), first, {plane_kind::start_fence, own.edge});
  }

  [[nodiscard]] std::optional<int> double_double_side(const site& at, plane named) {
    ++counts_.double_doubles;
    const auto position = fine_.meet(at.planes);
    const auto found = fine_.value(position, at.anchor(), named);
    if (found.has_sure_sign()) return found.rounded_sign();
    // Where the site itself is well placed, little but a zero is left, which no rounding shows.
    if (found.error < well_placed * position.scale) return {};
    const auto sloped = slope_estimator(shapes_, fine_).side(at.planes, named);
    return sloped.has_sure_sign() ? std::optional(sloped.rounded_sign()) : std::nullopt;
  }

  [[nodiscard]] std::optional<int> fixed_width_side(const plane_triple& planes, plane named) {
    if (named.kind() == plane_kind::fence || named.kind() == plane_kind::cut) return {};
    ++counts_.fixed_width;
    const exact_minors minors(shapes_);
    if (named.kind() == plane_kind::track && is_start_of_edge(planes))
      return minors.side_of_start(planes[0].number(), shapes_.corners[named.number()]);
    const std::optional<int> found = minors.determinant({planes[0], planes[1], planes[2], named});
    return found && *found != 0 ? *found * heading(planes[0].number(), planes[1], planes[2]) : found;
  }

  /// Fences and most tracks have no whole coefficients, but a zero can still be shown in fixed width: a point
  /// lies on a track if it does on both roofs, and on a fence if it is the site that defines that. This
  /// spares a plate with a grid of holes three times its time.
  [[nodiscard]] bool surely_lies_on(const plane_triple& planes, plane named) {
    if (std::ranges::count(planes, named) > 0) return true;
    const auto lies_on = [&](plane each) { return surely_lies_on(planes, each); };
    if (named.kind() == plane_kind::fence)
      return std::ranges::all_of(shapes_.fences[named.number()].through, lies_on);
    if (const std::optional<int> found = fixed_width_side(planes, named)) return *found == 0;
    return named.kind() == plane_kind::track && lies_on(roof_of(shapes_.corners[named.number()].left)) &&
           lies_on(roof_of(shapes_.corners[named.number()].right));
  }

  /// Planes through the same point that have whole coefficients, if there are any at hand. A point on a fence
  /// is often the site that defines the fence. Where two motorcycles collide, an arm's roof does as well as a
  /// track. This gains a tenth on the lakes of a real map.
  [[nodiscard]] plane_triple simplified(const plane_triple& planes) {
    for (const std::size_t k : {1U, 2U}) {
      if (planes[k].kind() != plane_kind::fence) continue;
      const plane_triple through = simplified(shapes_.fences[planes[k].number()].through);
      return surely_lies_on(through, planes[0]) && surely_lies_on(through, planes[3 - k]) ? through : planes;
    }
    if (planes[2].kind() != plane_kind::track) return planes;
    const corner arms = shapes_.corners[planes[2].number()];
    for (const auto& [arm, other] : {arms, {arms.right, arms.left}}) {
      if (heading(planes[0].number(), planes[1], roof_of(arm)) == 0) continue;
      const plane_triple simpler{planes[0], planes[1], roof_of(arm)};
      return surely_lies_on(simpler, roof_of(other)) ? simpler : planes;
    }
    return planes;
  }

  [[nodiscard]] int exact_sign(const question& asked) {
    ++counts_.big_integers;
    return shapes_.source->sign(shapes_, asked);
  }

  const geometry& shapes_;
  structure structure_;
  rung_counts counts_;
  estimator<double> coarse_;
  estimator<double_double> fine_;
};

}  // namespace rafter::detail
