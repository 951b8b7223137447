#include "maps/frame.hpp"

#include <cmath>

#ifdef RAFTER_HAS_GEOGRAPHICLIB
#include <GeographicLib/PolarStereographic.hpp>
#endif

#include "rafter/io/text.hpp"
#include "rafter/types/errors.hpp"
#include "rounded_text.hpp"

namespace rafter::cli {
namespace {

struct polar_position {
  std::complex<double> metres;
  double scale = 1;
};

#ifdef RAFTER_HAS_GEOGRAPHICLIB

constexpr bool is_built_in = true;

polar_position to_polar(bool north, point degrees) {
  double x = 0;
  double y = 0;
  double convergence = 0;
  double scale = 0;
  GeographicLib::PolarStereographic::UPS().Forward(north, degrees.y, degrees.x, x, y, convergence, scale);
  return {{x, y}, scale};
}

point from_polar(bool north, std::complex<double> metres) {
  point degrees;
  GeographicLib::PolarStereographic::UPS().Reverse(north, metres.real(), metres.imag(), degrees.y, degrees.x);
  return degrees;
}

#else

constexpr bool is_built_in = false;

polar_position to_polar(bool /*north*/, point /*degrees*/) { throw error("GeographicLib is missing"); }
point from_polar(bool /*north*/, std::complex<double> /*metres*/) { throw error("GeographicLib is missing"); }

#endif

}  // namespace

bool has_frames() { return is_built_in; }

// The polar projection, in units of its equator, is that of a sphere to which the ellipsoid is mapped
// conformally. A turn of that sphere, which brings the centre to the pole, is z -> (z - c) / (1 + conj(c) z).
frame::frame(point centre) : centre_(centre), equator_(std::abs(to_polar(true, {0, 0}).metres)) {
  const polar_position polar = to_polar(centre.y >= 0, {0, centre.y});
  polar_centre_ = polar.metres / equator_;
  scale_ = equator_ * (1 + std::norm(polar_centre_)) / polar.scale;
}

std::string frame::proj_string() const {
  return "+proj=stere +lon_0=" + io::number_text(centre_.x) + " +lat_0=" + io::number_text(centre_.y) +
         " +datum=WGS84";
}

point frame::to_metres(point degrees) const {
  double longitude = std::abs(degrees.y) == 90 ? 0 : std::remainder(degrees.x, 360);
  if (longitude == -180) longitude = 180;
  const std::complex<double> z =
      to_polar(centre_.y >= 0, {longitude - centre_.x, degrees.y}).metres / equator_;
  const std::complex<double> turned = scale_ * (z - polar_centre_) / (1.0 + std::conj(polar_centre_) * z);
  return {turned.real() + 0.0, turned.imag() + 0.0};  // Adding zero turns -0 into 0.
}

point frame::to_degrees(point metres) const {
  const std::complex<double> turned = std::complex(metres.x, metres.y) / scale_;
  const std::complex<double> below = 1.0 - std::conj(polar_centre_) * turned;
  if (below == 0.0) return {centre_.x, centre_.y >= 0 ? -90.0 : 90.0};
  const point degrees = from_polar(centre_.y >= 0, equator_ * (turned + polar_centre_) / below);
  return {centre_.x + degrees.x, degrees.y};
}

std::string describe_stretch(double radius) {
  const double tangent = radius / (2 * earth_radius);
  return std::to_string(std::lround(2 * earth_radius * std::atan(tangent) / 1000)) +
         " km from the centre of the frame, where lengths are out by " +
         rounded_text(100 * tangent * tangent, 3) + '%';
}

}  // namespace rafter::cli
