#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <string>

#include "rafter/detail/io/text/text_sink.hpp"
#include "rafter/types/mesh.hpp"

namespace rafter::io::detail {

inline void append_little_endian(std::string& bytes, std::uint32_t word) {
  for (const unsigned shift : {0U, 8U, 16U, 24U}) bytes += static_cast<char>(word >> shift & 0xFFU);
}

inline void append_item(std::string& list, const std::string& item) {
  list += (list.empty() ? "" : ",") + item;
}

[[nodiscard]] inline std::string json_triple(const std::array<double, 3>& numbers) {
  return '[' + number_text(numbers[0]) + ',' + number_text(numbers[1]) + ',' + number_text(numbers[2]) + ']';
}

/// glTF has y upward, and z towards the viewer.
[[nodiscard]] inline std::array<double, 3> y_upward(mesh::vertex at) { return {at.x, at.z, 0 - at.y}; }

/// The binary part of a glTF file, and the accessors that describe it. Each `add` gives an accessor's number.
class gltf_buffer {
 public:
  /// Stores the differences from `base`.
  [[nodiscard]] std::size_t add_positions(std::span<const mesh::vertex> vertices, mesh::vertex base) {
    constexpr double largest = std::numeric_limits<float>::max();
    std::array<double, 3> low{largest, largest, largest};
    std::array<double, 3> high{-largest, -largest, -largest};
    std::string added;
    for (const mesh::vertex& each : vertices) {
      const auto at = y_upward({each.x - base.x, each.y - base.y, each.z - base.z});
      for (std::size_t axis = 0; axis < at.size(); ++axis) {
        if (!(std::abs(at[axis]) <= largest))
          throw invalid_argument("the mesh is too large for glTF's floats");
        const auto rounded = static_cast<float>(at[axis]);
        low[axis] = std::min<double>(low[axis], rounded);
        high[axis] = std::max<double>(high[axis], rounded);
        append_little_endian(added, std::bit_cast<std::uint32_t>(rounded));
      }
    }
    return add(added, vertex_target,
               R"("componentType":5126,"type":"VEC3","count":)" + std::to_string(vertices.size()) +
                   R"(,"min":)" + json_triple(low) + R"(,"max":)" + json_triple(high));
  }

  [[nodiscard]] std::size_t add_indices(std::span<const std::uint32_t> indices) {
    std::string added;
    for (const std::uint32_t each : indices) append_little_endian(added, each);
    return add(added, index_target,
               R"("componentType":5125,"type":"SCALAR","count":)" + std::to_string(indices.size()));
  }

  [[nodiscard]] const std::string& bytes() const { return bytes_; }

  /// Members of the file's JSON, each after a comma. glTF allows no empty list.
  [[nodiscard]] std::string members() const {
    if (count_ == 0) return {};
    return R"(,"accessors":[)" + accessors_ + R"(],"bufferViews":[)" + views_ +
           R"(],"buffers":[{"byteLength":)" + std::to_string(bytes_.size()) + "}]";
  }

 private:
  static constexpr int vertex_target = 34'962;
  static constexpr int index_target = 34'963;

  std::size_t add(const std::string& added, int target, const std::string& description) {
    append_item(views_, R"({"buffer":0,"byteOffset":)" + std::to_string(bytes_.size()) + R"(,"byteLength":)" +
                            std::to_string(added.size()) + R"(,"target":)" + std::to_string(target) + '}');
    append_item(accessors_, R"({"bufferView":)" + std::to_string(count_) + ',' + description + '}');
    bytes_ += added;
    return count_++;
  }

  std::string bytes_;
  std::string views_;
  std::string accessors_;
  std::size_t count_ = 0;
};

}  // namespace rafter::io::detail
