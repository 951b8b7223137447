#pragma once

#include <complex>
#include <string>

#include "rafter/types/point.hpp"

namespace rafter::cli {

/// Whether the program was built with GeographicLib, without which no `frame` can be made.
[[nodiscard]] bool has_frames();

inline constexpr double earth_radius = 6'371'000;

/// The stereographic projection of WGS 84 about one place: conformal, in metres east and north, and true to
/// scale at that place. It has no seam and no trouble at the poles. Degrees are longitude, then latitude.
class frame {
 public:
  /// From the centre to where lengths are 0.1% too long.
  static constexpr double true_radius = 400'000;

  explicit frame(point centre);

  [[nodiscard]] point centre() const { return centre_; }
  [[nodiscard]] std::string proj_string() const;

  /// One place has one position, however it is written: at 180 or -180, or with any longitude at a pole.
  [[nodiscard]] point to_metres(point degrees) const;
  /// The longitude is within 180 degrees of the centre's.
  [[nodiscard]] point to_degrees(point metres) const;

 private:
  point centre_;
  double equator_ = 1;  // Its radius in the polar projection.
  std::complex<double> polar_centre_;
  double scale_ = 1;
};

/// Says by how much lengths are wrong at `radius` from the centre of a frame.
[[nodiscard]] std::string describe_stretch(double radius);

}  // namespace rafter::cli
