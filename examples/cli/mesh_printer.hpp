#pragma once

#include <optional>
#include <ostream>
#include <utility>
#include <vector>

#include "job.hpp"
#include "rafter/io/gltf.hpp"
#include "rafter/io/obj.hpp"
#include "rafter/io/stl.hpp"

namespace rafter::cli {

/// Writes the roofs of a run as one file of OBJ, STL or glTF.
class mesh_printer {
 public:
  /// `origin` may be settled later, by the first mesh that has vertices.
  mesh_printer(std::ostream& stream, const request& wanted, const std::optional<io::mesh_origin>& origin)
      : stream_(&stream), wanted_(&wanted), origin_(&origin) {}

  void print(const mesh& solid, const io::attributes& about) {
    const bool origin_is_open = !*origin_ && (wanted_->maps.lonlat || wanted_->maps.chooses_origin);
    if (origin_is_open) return waiting_.push_back(about);
    open();
    write(solid, about);
  }

  void finish() {
    open();
    if (stl_) stl_->finish();
    if (glb_) glb_->finish();
  }

 private:
  template <class Writer>
  void open(std::optional<Writer>& writer) {
    if (!writer) *origin_ ? writer.emplace(*stream_, **origin_) : writer.emplace(*stream_);
  }

  void open() {
    if (wanted_->format == format::obj) open(obj_);
    if (wanted_->format == format::stl) open(stl_);
    if (wanted_->format == format::glb) open(glb_);
    for (const io::attributes& about : std::exchange(waiting_, {})) write({}, about);
  }

  void write(const mesh& solid, const io::attributes& about) {
    if (obj_) obj_->write(solid, about.name);
    if (stl_) stl_->write(solid, about.name);
    if (glb_) glb_->write(solid, about);
  }

  std::ostream* stream_;
  const request* wanted_;
  const std::optional<io::mesh_origin>* origin_;
  std::vector<io::attributes> waiting_;  // Empty meshes, which must not come before the origin.
  std::optional<io::obj_writer> obj_;
  std::optional<io::stl_writer> stl_;
  std::optional<io::glb_writer> glb_;
};

}  // namespace rafter::cli
