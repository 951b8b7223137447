#pragma once

namespace rafter::cli::help_text {

inline constexpr const char* program = R"(Examples:
  rafter skeleton shape.wkt -o shape.svg
  rafter offset parcels.geojson --distance -3 -o setbacks.geojson
  rafter roof houses.wkt --pitch 35 --wall-height 6 -o houses.obj
  rafter centre-line river.wkt --min-spur 20 --extend -o river.geojson
  echo 'POLYGON((0 0,4 0,4 2,0 2,0 0))' | rafter skeleton

Input is WKT (one geometry a line, perhaps after a name and a tab), CSV with a
column of WKT, or GeoJSON. Run 'rafter COMMAND --help' for a command's options.

The exit status is 0 if all went well, 1 if some geometry was refused, and 2 if
the run itself failed.)";

inline constexpr const char* skeleton = R"(Examples:
  rafter skeleton shape.wkt
  rafter skeleton shape.wkt --side both -o shape.svg
  rafter skeleton town.geojson --map -o town.svg
  rafter skeleton coast.wkt --format stats --threads 4)";

inline constexpr const char* offset = R"(Examples:
  rafter offset parcel.wkt --distance -3
  rafter offset pocket.wkt --distance -1,-2,-3.5 --show skeleton -o passes.svg
  rafter offset streets.geojson --distance 4 -o kerbs.geojson)";

inline constexpr const char* roof = R"(Examples:
  rafter roof house.wkt -o house.obj
  rafter roof block.wkt --pitch 60 --max-height 3 --wall-height 12 -o block.stl)";

inline constexpr const char* centre_line = R"(Examples:
  rafter centre-line river.wkt
  rafter centre-line roads.geojson --min-spur 15 --extend -o axes.geojson)";

}  // namespace rafter::cli::help_text
