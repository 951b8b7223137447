#pragma once

#include <optional>

#include "job.hpp"
#include "maps/frame.hpp"
#include "rafter/io/mesh_origin.hpp"

namespace rafter::cli {

/// Brings the meshes of a file, or the pictures of a map, into one frame. The first geometry chooses it,
/// unless the request does, so jobs must come in the order of the input.
class common_frame {
 public:
  explicit common_frame(const request& wanted);

  /// May add warnings, or a refusal.
  void place(job& task);

  /// Settled by the first mesh that has vertices; nothing if coordinates stay as they are.
  [[nodiscard]] const std::optional<io::mesh_origin>& origin() const { return origin_; }

 private:
  void set_origin(point position);
  void move_to_frame(job& task);
  void move_to_origin(job& task);
  void check_floats(job& task) const;

  const request* wanted_;
  std::optional<io::mesh_origin> origin_;
  std::optional<frame> frame_;
};

}  // namespace rafter::cli
