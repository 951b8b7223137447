#pragma once

namespace rafter {

/// A point, or a vector, of the plane.
template <class Number>
struct basic_point {
  Number x{};
  Number y{};

  friend bool operator==(const basic_point&, const basic_point&) = default;
};

using point = basic_point<double>;

}  // namespace rafter
