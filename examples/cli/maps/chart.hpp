#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "maps/frame.hpp"
#include "maps/point_tree.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::cli {

/// The frame of one geometry, and the way from it back to that geometry's own degrees.
class chart {
 public:
  enum class edges : std::uint8_t { straight_in_frame, straight_in_degrees };

  /// Turns `input` from degrees into metres. Throws `error` for what cannot be degrees, or fills the globe.
  /// The frame is about its middle, unless a `centre` is given.
  chart(io::feature& input, edges course, std::optional<point> centre = {});

  /// Joins the polygons of the input again, if the map has cut them.
  void join_across_seam(io::feature& input);

  [[nodiscard]] const frame& own_frame() const { return frame_; }
  [[nodiscard]] point centre() const { return frame_.centre(); }
  /// Longitudes run from here to 360 more: from -180, unless the input goes past 180.
  [[nodiscard]] double west() const { return west_; }

  /// Whether each edge has its old number, none having been split or joined.
  [[nodiscard]] bool keeps_edges() const { return keeps_edges_; }

  /// A vertex of the input comes back exactly.
  [[nodiscard]] point to_degrees(point metres) const;
  /// The change of degrees in one unit of time.
  [[nodiscard]] point to_degrees(point start, point velocity) const;
  /// The message with each "(x, y)" in degrees.
  [[nodiscard]] std::string to_degrees(std::string_view message) const;

 private:
  [[nodiscard]] point to_metres(point degrees);

  frame frame_;
  double west_ = -180;
  bool keeps_edges_ = true;
  bool spans_map_ = false;
  std::vector<station> vertices_;  // Sorted by their metres.
};

[[nodiscard]] bool can_be_degrees(point at);

}  // namespace rafter::cli
