#pragma once

#include <CLI/CLI.hpp>

#include "flags/numbers.hpp"
#include "request.hpp"

namespace rafter::cli {

class roof_flags {
 public:
  static constexpr const char* summary = "Roofs with hips and gables, as closed solids";
  static constexpr const char* examples = R"(Examples:
  rafter roof house.wkt -o house.obj
  rafter roof house.wkt --gables --pitch 40 --wall-height 5 --overhang 0.4 -o house.obj
  rafter roof block.wkt --pitch 60 --max-height 3 --wall-height 12 -o block.stl)";

  explicit roof_flags(request& wanted) : wanted_(&wanted) {}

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
    auto* floors = app.add_option("--floors-from", keys.floors, "Failing that, from this count of floors")
                       ->type_name("KEY");
    add_number(app, "--floor-height", "H", positive, "The height of one floor (default 3)",
               [&keys](double height) { keys.floor_height = height; });
    app.get_option("--floor-height")->needs(floors);
    app.add_option("--pitch-from", keys.pitch, "Take the pitch from this property, where a feature has it")
        ->type_name("KEY");
  }

  /// Settles what depends on more than one argument.
  void complete() {}

 private:
  static constexpr number_range pitches{"degrees above 0 and below 90",
                                        [](double value) { return value > 0 && value < 90; }};

  request* wanted_;
};

}  // namespace rafter::cli
