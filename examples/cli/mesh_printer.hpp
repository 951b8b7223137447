#pragma once

#include <filesystem>
#include <optional>
#include <ostream>
#include <utility>
#include <vector>

#include "job.hpp"
#include "material_file.hpp"
#include "rafter/io/cityjson.hpp"
#include "rafter/io/gltf.hpp"
#include "rafter/io/obj.hpp"
#include "rafter/io/stl.hpp"

namespace rafter::cli {

/// Writes the roofs of a run as one file of OBJ, STL, glTF or CityJSON.
class mesh_printer {
 public:
  /// `origin` may be settled later, by the first mesh that has vertices.
  mesh_printer(output_file& output, const request& wanted, const std::optional<io::mesh_origin>& origin)
      : stream_(&output.stream()), wanted_(&wanted), origin_(&origin) {
    if (output.replaces_file()) materials_ = material_path(wanted.output);
  }

  void print(const job& task, const io::attributes& about) {
    const bool origin_is_open = !*origin_ && (wanted_->maps.lonlat || wanted_->maps.chooses_origin);
    if (origin_is_open) return waiting_.push_back(about);
    open();
    write(task, about);
  }

  void finish(std::string_view crs) {
    open();
    if (stl_) stl_->finish();
    if (glb_) glb_->finish();
    if (city_) city_->finish(crs);
  }

  void write_materials() const {
    if (obj_ && !materials_.empty()) write_material_file(*obj_, materials_);
  }

 private:
  template <class Writer>
  void open(std::optional<Writer>& writer) {
    if (!writer) *origin_ ? writer.emplace(*stream_, **origin_) : writer.emplace(*stream_);
  }

  void open() {
    if (wanted_->format == format::obj && !obj_) {
      open(obj_);
      obj_->use_materials(materials_.filename().string());
    }
    if (wanted_->format == format::cityjson) open(city_);
    if (wanted_->format == format::stl) open(stl_);
    if (wanted_->format == format::glb) open(glb_);
    for (const io::attributes& about : std::exchange(waiting_, {})) write({}, about);
  }

  void write(const job& task, const io::attributes& about) {
    if (obj_) obj_->write(task.roof, about.name, task.colours);
    if (stl_) stl_->write(task.roof, about.name);
    if (glb_) glb_->write(task.roof, about, task.colours);
    if (city_) city_->write(task.roof, task.surfaces, about);
  }

  std::ostream* stream_;
  const request* wanted_;
  const std::optional<io::mesh_origin>* origin_;
  std::vector<io::attributes> waiting_;  // Empty meshes, which must not come before the origin.
  std::optional<io::obj_writer> obj_;
  std::optional<io::stl_writer> stl_;
  std::optional<io::glb_writer> glb_;
  std::optional<io::cityjson_writer> city_;
  std::filesystem::path materials_;  // Empty if the output is no file.
};

}  // namespace rafter::cli
