#pragma once

#include <CLI/CLI.hpp>

#include "flags/building.hpp"
#include "flags/numbers.hpp"
#include "request.hpp"

namespace rafter::cli {

class roof_flags {
 public:
  static constexpr const char* summary = "Buildings with roofs in the usual shapes, as closed solids";
  static constexpr const char* examples = R"(Examples:
  rafter roof house.wkt -o house.obj
  rafter roof house.wkt --shape half-hipped --wall-height 5 --eaves 0.4 -o house.obj
  rafter roof town.wkt --gables --join --detail 1.2 --wall-height 6 -o town.city.json
  rafter roof town.geojson --osm --lonlat --repair --join -o town.glb
  rafter roof block.wkt --pitch 60 --max-height 3 --wall-height 12 -o block.stl)";

  explicit roof_flags(request& wanted) : wanted_(&wanted), buildings_(wanted) {}

  void add_to(CLI::App& app) {
    add_number(app, "--pitch", "DEGREES", pitches, "The slope of the roof (default 45)",
               [this](double degrees) { wanted_->roof.options.pitch_degrees = degrees; });
    add_number(app, "--max-height", "H", positive, "Cut the roof flat at this height above its eaves",
               [this](double height) { wanted_->roof.options.max_height = height; });
    add_number(app, "--wall-height", "H", not_negative,
               "Put walls of this height under the eaves (default 0)",
               [this](double height) { wanted_->roof.options.wall_height = height; });
    building_keys& keys = wanted_->roof.keys;
    app.add_option("--wall-height-from", keys.wall_height,
                   "Take the walls' height from this property, where a feature has it")
        ->type_name("KEY");
    app.add_option("--floors-from", keys.floors, "Failing that, from this count of floors")->type_name("KEY");
    add_number(app, "--floor-height", "H", positive, "The height of one floor (default 3)",
               [&keys](double height) { keys.floor_height = height; });
    app.add_option("--pitch-from", keys.pitch, "Take the pitch from this property, where a feature has it")
        ->type_name("KEY");
    buildings_.add_to(app);
  }

  /// Settles what depends on more than one argument.
  void complete() { buildings_.complete(); }

 private:
  static constexpr number_range pitches{"degrees above 0 and below 90",
                                        [](double value) { return value > 0 && value < 90; }};

  request* wanted_;
  building_flags buildings_;
};

}  // namespace rafter::cli
