#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

#include "output_file.hpp"
#include "rafter/io/obj.hpp"

namespace rafter::cli {

/// The MTL file beside an OBJ file. Its name has nothing at which OBJ would split or end it.
[[nodiscard]] inline std::filesystem::path material_path(const std::filesystem::path& output) {
  std::string name = output.stem().string();
  std::ranges::replace_if(
      name, [](unsigned char c) { return c <= ' ' || c == '#' || c == '\\'; }, '_');
  std::filesystem::path path = output.parent_path() / (name + ".mtl");
  return path == output ? path += ".mtl" : path;
}

/// A file that the user has made is kept.
inline void write_material_file(const io::obj_writer& meshes, const std::filesystem::path& path) {
  constexpr std::string_view mark = "# Written by Rafter. Remove this line to keep your changes.";
  if (std::error_code fault; std::filesystem::exists(path, fault)) {
    std::string first_line;
    if (std::filesystem::is_regular_file(path, fault)) std::getline(std::ifstream(path), first_line);
    if (first_line != mark) return;
  }
  output_file file(path.string());
  file.stream() << mark << '\n';
  meshes.write_materials(file.stream());
  file.commit();
}

}  // namespace rafter::cli
