#pragma once

#include <CLI/CLI.hpp>
#include <string>

#include "flags/numbers.hpp"
#include "request.hpp"

namespace rafter::cli {

/// The flags that fill in `rafter::options`.
class engine_flags {
 public:
  explicit engine_flags(request& wanted) : wanted_(&wanted) {}

  /// Called for every command.
  void add_to(CLI::App& app, command task) {
    if (task == command::skeleton || task == command::centre_line) add_side(app);
    add_number(app, "--mitre-limit,--miter-limit", "L", mitre_limits,
               "Bevel corners that would reach beyond L times an offset (default: none)",
               [this](double limit) { wanted_->settings.mitre_limit = limit; });
    app.add_option("--cuts", cuts_,
                   "How holes and components are joined; the result is the same (default auto)")
        ->type_name("auto|median")
        ->transform(CLI::IsMember({"auto", "median"}, CLI::ignore_case).description(""));
  }

  /// Called for every command, before that command's own step.
  void complete() {
    if (cuts_ == "median") wanted_->settings.cuts = cut_lines::median;
    if (side_ != "inside") wanted_->settings.side = side_ == "both" ? side::both : side::outside;
  }

 private:
  static constexpr number_range mitre_limits{"a number from 1.000001 up, such as 2",
                                             [](double value) { return value >= limits::least_mitre_limit; }};

  void add_side(CLI::App& app) {
    app.add_option("--side", side_, "Of polygons (default inside); lines have both sides")
        ->type_name("inside|outside|both")
        ->transform(CLI::IsMember({"inside", "outside", "both"}, CLI::ignore_case).description(""));
  }

  request* wanted_;
  std::string side_ = "inside";
  std::string cuts_ = "auto";
};

}  // namespace rafter::cli
