#pragma once

#include <CLI/CLI.hpp>
#include <cstddef>
#include <string>
#include <string_view>

#include "flags/numbers.hpp"
#include "maps/chart.hpp"
#include "maps/repair.hpp"
#include "request.hpp"

namespace rafter::cli {

/// --lonlat, --repair, --fill and --origin.
class map_flags {
 public:
  explicit map_flags(request& wanted) : wanted_(&wanted.maps) {}

  /// Called for every command.
  void add_to(CLI::App& app, command task) {
    app.add_flag("--lonlat", wanted_->lonlat, "Coordinates are WGS 84 degrees, and lengths are metres");
    app.add_flag("--repair", wanted_->repair, "Mend geometries that would be refused");
    app.add_flag("--fill", wanted_->fill, "Take closed lines as rings; nesting says which are holes");
    if (task != command::roof) return;
    app.add_option_function<std::string>(
           "--origin", [this](const std::string& text) { read_origin(text); },
           "Write coordinates from this point; auto is the middle of the first geometry")
        ->type_name("auto|X,Y");
  }

  void complete() const {
    if (wanted_->lonlat && !has_frames()) throw missing("--lonlat", "GeographicLib", "libgeographiclib-dev");
    if (wanted_->repair && !has_repair()) throw missing("--repair", "GEOS 3.10 or later", "libgeos-dev");
    if (wanted_->lonlat && wanted_->origin && !can_be_degrees(*wanted_->origin)) {
      throw invalid_argument("--origin: with --lonlat, give a longitude and a latitude");
    }
  }

 private:
  static constexpr number_range coordinates{"auto, or two numbers as X,Y", [](double) { return true; }};

  [[nodiscard]] static invalid_argument missing(const std::string& flag, const char* library,
                                                const char* package) {
    return invalid_argument{flag + " needs " + library +
                            ", which this program was built without; install it (on Debian, " + package +
                            ") and build again"};
  }

  void read_origin(std::string_view text) {
    wanted_->chooses_origin = io::same_word(text, "auto");
    if (wanted_->chooses_origin) return;
    const std::size_t comma = text.find(',');
    if (comma == std::string_view::npos) {
      throw CLI::ValidationError(
          "--origin", std::string("expected ") + coordinates.description + ", found " + io::excerpt(text));
    }
    wanted_->origin = {number_of("--origin", text.substr(0, comma), coordinates),
                       number_of("--origin", text.substr(comma + 1), coordinates)};
  }

  map_request* wanted_;
};

}  // namespace rafter::cli
