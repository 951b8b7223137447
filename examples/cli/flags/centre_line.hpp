#pragma once

#include <CLI/CLI.hpp>

#include "flags/numbers.hpp"
#include "request.hpp"

namespace rafter::cli {

class centre_line_flags {
 public:
  static constexpr const char* summary = "Centre lines, with the half-width as Z";
  static constexpr const char* examples = R"(Examples:
  rafter centre-line rivers.wkt --tidy --extend
  rafter centre-line lakes.geojson --single --smooth -o labels.geojson
  rafter centre-line roads.geojson --min-spur 15 --extend -o axes.geojson)";

  explicit centre_line_flags(request& wanted) : wanted_(&wanted) {}

  void add_to(CLI::App& app) {
    app_ = &app;
    app.alias("center-line");
    centre_line_options& lines = wanted_->centre_line.options;
    app.add_flag("--tidy", lines.tidy, "Keep only true middles, with no length to choose (mitre limit 1.5)");
    app.add_flag("--single", lines.single, "Keep one tidy line of each polygon, from end to end");
    app.add_flag("--smooth", lines.smooth, "Even out bends that are shorter than the shape is wide");
    add_number(app, "--min-spur", "LENGTH", not_negative, "Prune side branches shorter than this (default 0)",
               [this](double length) { wanted_->centre_line.options.min_spur_length = length; });
    app.add_flag("--extend", lines.extend_to_boundary, "Extend loose ends to the boundary");
  }

  /// Settles what depends on more than one argument.
  void complete() {
    const centre_line_options& lines = wanted_->centre_line.options;
    if ((lines.tidy || lines.single) && app_->count("--mitre-limit") == 0)
      wanted_->settings.mitre_limit = tidy_mitre_limit;
  }

 private:
  request* wanted_;
  const CLI::App* app_ = nullptr;
};

}  // namespace rafter::cli
