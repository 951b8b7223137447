#pragma once

#include <array>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "rafter/types/bounding_box.hpp"
#include "rafter/types/point.hpp"

namespace rafter::io::detail {

/// From the bottom up.
enum class layer : std::uint8_t { area, offset, motorcycles, flat, valley, ridge, outline, centre_line };

struct layer_style {
  std::string_view name;  ///< The class of its path, for a user's style sheet.
  std::string_view paint;
  double weight;
};

inline constexpr std::array<layer_style, 8> layer_styles{{
    {"area", R"(fill="#f4eee1" fill-rule="evenodd")", 0},
    {"offset", R"(stroke="#1b9e77")", 1},
    {"motorcycles", R"(stroke="#8e44ad" stroke-opacity="0.45")", 2.5},
    {"flat", R"(stroke="#999")", 0.7},
    {"valley", R"(stroke="#2166ac")", 1},
    {"ridge", R"(stroke="#d6402b")", 1},
    {"outline", R"(stroke="#222")", 1.4},
    {"centre-line", R"(stroke="#e07b00")", 2.2},
}};

/// The points `from + t * step` for t from 0 to 1, or to infinity.
struct stroke {
  point from;
  point step;
  bool is_ray = false;

  /// What is longer than `size` takes its direction from that much of it, since `moved` may bend the rest.
  template <std::invocable<point> Move>
  void transform(Move moved, double size) {
    const double length = std::hypot(step.x, step.y);
    const double share = size > 0 && (is_ray || length > size) ? size / length : 1;
    const point to = moved(point{from.x + share * step.x, from.y + share * step.y});
    from = moved(from);
    step = {(to.x - from.x) / share, (to.y - from.y) / share};
  }
};

struct layer_content {
  std::vector<std::vector<point>> rings;  ///< These lie within the frame.
  std::vector<stroke> strokes;            ///< These are clipped to it.

  [[nodiscard]] std::size_t ring_point_count() const {
    std::size_t count = 0;
    for (const auto& ring : rings) count += ring.size();
    return count;
  }
};

struct drawing {
  std::array<layer_content, layer_styles.size()> layers;
  bounding_box subject;
  bounding_box
      centre;  ///< Of the centre lines. Outside a shape they can be very far off, so a subject comes first.
  bool reaches_outside = false;

  [[nodiscard]] layer_content& operator[](layer which) { return layers[static_cast<std::size_t>(which)]; }

  template <std::invocable<point> Move>
  void transform(Move moved) {
    const double size = frame().diagonal();
    for (bounding_box* box : {&subject, &centre}) {
      if (box->empty()) continue;
      const bounding_box old = std::exchange(*box, {});
      for (const point corner :
           {old.low, old.high, point{old.low.x, old.high.y}, point{old.high.x, old.low.y}}) {
        box->include(moved(corner));
      }
    }
    for (layer_content& content : layers) {
      for (auto& ring : content.rings) {
        for (point& at : ring) subject.include(at = moved(at));
      }
      for (stroke& each : content.strokes) each.transform(moved, size);
    }
  }

  /// What is outside a shape needs room to be seen.
  [[nodiscard]] bounding_box frame() const {
    const bounding_box& shown = subject.empty() ? centre : subject;
    return shown.widened(shown.diagonal() * (reaches_outside ? 0.2 : 0.03));
  }
};

}  // namespace rafter::io::detail
