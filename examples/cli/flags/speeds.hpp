#pragma once

#include <CLI/CLI.hpp>
#include <cmath>
#include <string>

#include "flags/numbers.hpp"
#include "request.hpp"

namespace rafter::cli {

/// The flags that give edges speeds of their own.
class speed_flags {
 public:
  explicit speed_flags(request& wanted) : wanted_(&wanted) {}

  /// Called for every command.
  void add_to(CLI::App& app, command task) {
    if (task == command::centre_line) return;
    app.add_option("--speeds", source_, "Each point's M value is the speed of the edge that starts there")
        ->type_name("m")
        ->transform(CLI::IsMember({"m"}, CLI::ignore_case).description(""));
    const auto read_limit = [this](const std::string& text) {
      wanted_->speeds.rules.slide_limit =
          io::same_word(text, "inf") ? HUGE_VAL : number_of("--slide-limit", text, slide_limits);
    };
    app.add_option_function<std::string>("--slide-limit", read_limit,
                                         "Put a step where a corner would slide faster than this (default 8)")
        ->type_name("L|inf");
    if (task == command::skeleton) {
      app.add_flag("--allow-open-roof", wanted_->speeds.rules.allow_open_roof,
                   "Give a skeleton even if its roof never closes");
    }
    if (task == command::offset) add_line_flags(app);
    if (task == command::roof) add_roof_flags(app);
  }

  /// Called for every command.
  void complete() {
    speed_request& speeds = wanted_->speeds;
    speeds.from_measures = !source_.empty();
    if (!side_.empty()) speeds.rules.sides = side_ == "left" ? line_side::left : line_side::right;
    if (wanted_->draw_motorcycles && speeds.changes_speeds())
      throw invalid_argument("--show motorcycles is for edges that all have one speed");
  }

 private:
  static constexpr number_range slide_limits{"a number from 1 up, or inf",
                                             [](double value) { return value >= 1; }};

  void add_line_flags(CLI::App& app) {
    app.add_flag("--flat-ends", wanted_->speeds.rules.flat_ends, "Lines: stop the band at their ends");
    app.add_option("--one-side", side_, "Lines: offset one side only, with flat ends")
        ->type_name("left|right")
        ->transform(CLI::IsMember({"left", "right"}, CLI::ignore_case).description(""));
  }

  void add_roof_flags(CLI::App& app) {
    app.add_flag("--gables", wanted_->speeds.gables, "Choose gable ends")->excludes("--speeds");
    app.add_option_function<std::string>(
           "--pitches-from", [this](const std::string& key) { wanted_->speeds.pitch_key = key; },
           "A property that lists a pitch for each edge; 90 is a gable")
        ->type_name("KEY")
        ->excludes("--speeds")
        ->excludes("--gables");
    add_number(app, "--overhang", "D", not_negative,
               "Let the eaves stand out this far from the walls (default 0)",
               [this](double distance) { wanted_->speeds.overhang = distance; });
  }

  request* wanted_;
  std::string source_;
  std::string side_;
};

}  // namespace rafter::cli
