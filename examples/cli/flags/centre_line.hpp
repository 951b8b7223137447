#pragma once

#include <CLI/CLI.hpp>

#include "flags/numbers.hpp"
#include "request.hpp"

namespace rafter::cli {

class centre_line_flags {
 public:
  static constexpr const char* summary = "Centre lines, with the half-width as Z";
  static constexpr const char* examples = R"(Examples:
  rafter centre-line river.wkt
  rafter centre-line roads.geojson --min-spur 15 --extend -o axes.geojson)";

  explicit centre_line_flags(request& wanted) : wanted_(&wanted) {}

  void add_to(CLI::App& app) {
    app.alias("center-line");
    add_number(app, "--min-spur", "LENGTH", not_negative, "Prune side branches shorter than this (default 0)",
               [this](double length) { wanted_->centre_line.options.min_spur_length = length; });
    app.add_flag("--extend", wanted_->centre_line.options.extend_to_boundary,
                 "Extend loose ends to the boundary");
  }

  /// Settles what depends on more than one argument.
  void complete() {}

 private:
  request* wanted_;
};

}  // namespace rafter::cli
