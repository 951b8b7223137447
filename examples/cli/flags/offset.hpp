#pragma once

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "flags/numbers.hpp"
#include "request.hpp"

namespace rafter::cli {

class offset_flags {
 public:
  static constexpr const char* summary = "Shapes grown or shrunk, with mitred or round corners";
  static constexpr const char* examples = R"(Examples:
  rafter offset parcel.wkt --distance -3 --mitre-limit 2
  rafter offset pocket.wkt --distance -1,-2,-3.5 --show skeleton -o passes.svg
  rafter offset kerb.wkt --distance 2 --one-side left
  rafter offset streets.geojson --distance 4 --round -o kerbs.geojson)";

  explicit offset_flags(request& wanted) : wanted_(&wanted) {}

  void add_to(CLI::App& app) {
    auto* distance = app.add_option("-d,--distance", distances_,
                                    "Positive grows, negative shrinks; a comma separates distances")
                         ->type_name("D[,D]")
                         ->allow_extra_args(false);
    auto* measures = app.add_option("--setbacks", setback_source_,
                                    "In place of -d: keep each edge at the distance in its M value")
                         ->type_name("m")
                         ->transform(CLI::IsMember({"m"}, CLI::ignore_case).description(""));
    auto* key = app.add_option_function<std::string>(
                       "--setbacks-from", [this](const std::string& name) { wanted_->setbacks.key = name; },
                       "The same from a property, which lists a distance for each edge")
                    ->type_name("KEY")
                    ->excludes(measures);
    for (CLI::Option* each : {measures, key})
      each->excludes(distance)->excludes("--speeds")->excludes("--flat-ends")->excludes("--one-side");
    app.add_flag_callback(
           "--round", [this] { wanted_->settings.mitre_limit = round_corners; },
           "Round corners and ends: a mitre limit of 1.005")
        ->excludes("--mitre-limit");
  }

  /// Settles what depends on more than one argument.
  void complete() {
    wanted_->setbacks.from_measures = !setback_source_.empty();
    if (distances_.empty() && !wanted_->setbacks.is_wanted())
      throw invalid_argument("--distance is required, or else --setbacks or --setbacks-from");
    for (const std::string_view list : distances_) {
      for (std::size_t from = 0; from <= list.size();) {
        const std::size_t end = std::min(list.find(',', from), list.size());
        wanted_->offset.distances.push_back(
            number_of("--distance", list.substr(from, end - from), distances));
        from = end + 1;
      }
    }
  }

 private:
  static constexpr number_range distances{"numbers such as -1.5, with commas between them",
                                          [](double) { return true; }};

  request* wanted_;
  std::vector<std::string> distances_;
  std::string setback_source_;
};

}  // namespace rafter::cli
