#pragma once

#include <algorithm>
#include <concepts>

#include "rafter/detail/base/index.hpp"
#include "rafter/types/limits.hpp"
#include "rafter/types/shape.hpp"

namespace rafter::detail {

/// How a shape's points divide into rings or polylines, without its coordinates.
struct input_parts {
  struct part {
    index first_point = 0;
    index point_count = 0;
    part_kind kind = part_kind::outer_ring;
  };

  table<part> parts;
  bool is_graph = false;

  template <std::copyable Coordinate>
  explicit input_parts(const basic_shape<Coordinate>& input) : is_graph(input.is_graph()) {
    if (input.points().size() > limits::most_points || input.part_count() > limits::most_points) {
      throw limit_exceeded(
          (message() << "the input has more than " << limits::most_points << " points").text());
    }
    parts.reserve(input.part_count());
    index first = 0;
    for (std::size_t k = 0; k < input.part_count(); ++k) {
      parts.push_back({first, count_of(input.part(k)), input.kind(k)});
      first += parts.back().point_count;
    }
  }

  /// The edge that starts at a point.
  [[nodiscard]] edge_id edge_from(index point_number) const {
    const auto after = std::partition_point(
        parts.begin(), parts.end(), [&](const part& each) { return each.first_point <= point_number; });
    return {static_cast<std::size_t>(after - parts.begin()) - 1, point_number - (after - 1)->first_point};
  }
};

}  // namespace rafter::detail
