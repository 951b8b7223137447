#pragma once

#include <CLI/CLI.hpp>
#include <optional>
#include <string>
#include <vector>

#include "flags/numbers.hpp"
#include "request.hpp"

namespace rafter::cli {

/// The flags that make a roof a `building_mesh`.
class building_flags {
 public:
  explicit building_flags(request& wanted) : wanted_(&wanted) {}

  void add_to(CLI::App& app) {
    app_ = &app;
    building_request& own = wanted_->roof.building;
    app.add_option_function<std::string>(
           "--shape", [&own](const std::string& name) { own.shape = roof_shape_named(name); },
           "flat, hipped, gabled, half-hipped, mansard, gambrel, skillion or pyramidal")
        ->type_name("NAME")
        ->transform(CLI::IsMember(std::vector<std::string>(roof_shape_names.begin(), roof_shape_names.end()),
                                  CLI::ignore_case)
                        .description(""))
        ->excludes("--gables");
    add_number(app, "--roof-height", "H", not_negative, "The top above the walls, in place of a pitch",
               [&own](double height) { own.style.roof_height = height; });
    add_number(app, "--direction", "DEGREES", directions,
               "Where the main slope faces, clockwise from north (+y)",
               [&own](double degrees) { own.style.direction_degrees = degrees; });
    add_number(app, "--base-height", "H", not_negative, "Put the floor this far above the ground (default 0)",
               [&own](double height) { own.style.base_height = height; });
    add_number(app, "--detail", "D", not_negative, "Smaller bumps, notches and jogs do not shape the roof",
               [&own](double size) { own.style.detail = size; });
    add_number(app, "--eaves", "D", not_negative,
               "Let the slopes go on this far beyond the walls, gables included",
               [&own](double width) { own.style.eaves = width; });
    app.add_flag("--osm", own.reads_tags, "Read OpenStreetMap's Simple 3D Buildings tags");
    for (const char* name : names) app.get_option(name)->excludes("--speeds", "--pitches-from", "--overhang");
  }

  void complete() {
    building_request& own = wanted_->roof.building;
    own.is_wanted = wanted_->join.is_wanted;
    for (const char* name : names) own.is_wanted = own.is_wanted || app_->count(name) > 0;
    if (wanted_->speeds.gables) own.shape = roof_shape::gabled;
    own.has_wall_height = app_->count("--wall-height") > 0;
    own.has_pitch = app_->count("--pitch") > 0;
    if (app_->count("--floor-height") > 0 && app_->count("--floors-from") == 0 && !own.reads_tags)
      throw invalid_argument("--floor-height requires --floors-from or --osm");
  }

 private:
  static constexpr const char* names[] = {"--shape",  "--roof-height", "--direction", "--base-height",
                                          "--detail", "--eaves",       "--osm"};
  static constexpr number_range directions{"degrees", [](double /*value*/) { return true; }};

  request* wanted_;
  const CLI::App* app_ = nullptr;
};

}  // namespace rafter::cli
