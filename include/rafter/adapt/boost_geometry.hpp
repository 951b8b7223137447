#pragma once

// Boost.Geometry's points, rings, polygons, segments, line strings and their collections as input,
// including types that were registered with its macros.

#include <boost/geometry/core/access.hpp>
#include <boost/geometry/core/coordinate_type.hpp>
#include <boost/geometry/core/exterior_ring.hpp>
#include <boost/geometry/core/interior_rings.hpp>
#include <boost/geometry/core/point_type.hpp>
#include <boost/geometry/core/tag.hpp>
#include <boost/geometry/core/tags.hpp>

#include <array>
#include <concepts>

#include "rafter/detail/hide_macros.inc"

#include "rafter/straight_skeleton.hpp"

namespace rafter {
namespace detail {

template <class Geometry, class Tag>
concept geometry_tagged = std::same_as<typename boost::geometry::traits::tag<Geometry>::type, Tag>;

}  // namespace detail

template <detail::geometry_tagged<boost::geometry::point_tag> Point>
struct point_traits<Point> {
  static auto x(const Point& value) { return boost::geometry::get<0>(value); }
  static auto y(const Point& value) { return boost::geometry::get<1>(value); }
};

template <detail::geometry_tagged<boost::geometry::polygon_tag> Polygon>
struct shape_traits<Polygon> {
  using point_type = typename boost::geometry::point_type<Polygon>::type;

  static void for_each_part(const Polygon& input, auto&& visit) {
    detail::visit_polygon(boost::geometry::exterior_ring(input), boost::geometry::interior_rings(input),
                          visit);
  }
};

template <detail::geometry_tagged<boost::geometry::linestring_tag> LineString>
struct shape_traits<LineString> {
  using point_type = typename boost::geometry::point_type<LineString>::type;

  static void for_each_part(const LineString& input, auto&& visit) { visit(part_kind::polyline, input); }
};

/// Loose points have no skeleton. Without this they would pass for an outline, as any range of points does.
template <detail::geometry_tagged<boost::geometry::multi_point_tag> Points>
struct shape_traits<Points> {};

template <detail::geometry_tagged<boost::geometry::segment_tag> Segment>
struct shape_traits<Segment> {
  using point_type = basic_point<typename boost::geometry::coordinate_type<Segment>::type>;

  static void for_each_part(const Segment& input, auto&& visit) {
    using boost::geometry::get;
    visit(part_kind::polyline, std::array<point_type, 2>{{{get<0, 0>(input), get<0, 1>(input)},
                                                          {get<1, 0>(input), get<1, 1>(input)}}});
  }
};

}  // namespace rafter

#include "rafter/detail/restore_macros.inc"
