#include "arguments.hpp"

#include <unistd.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cmath>
#include <iostream>
#include <string>
#include <thread>
#include <vector>

#include "flags/centre_line.hpp"
#include "flags/engine.hpp"
#include "flags/join.hpp"
#include "flags/maps.hpp"
#include "flags/numbers.hpp"
#include "flags/offset.hpp"
#include "flags/roof.hpp"
#include "flags/speeds.hpp"
#include "format_choice.hpp"

namespace rafter::cli {
namespace {

constexpr const char* program_examples = R"(Examples:
  rafter skeleton shape.wkt -o shape.svg
  rafter offset parcels.geojson --distance -3 -o shrunk.geojson
  rafter roof houses.wkt --pitch 35 --wall-height 6 -o houses.obj
  rafter roof town.geojson --lonlat --repair --wall-height-from height -o town.glb
  rafter centre-line river.wkt --min-spur 20 --extend -o river.geojson
  echo 'POLYGON((0 0,4 0,4 2,0 2,0 0))' | rafter skeleton

Input is WKT (one geometry a line, perhaps after a name and a tab), CSV with a
column of WKT, or GeoJSON. Run 'rafter COMMAND --help' for a command's options.

The exit status is 0 if all went well, 1 if some geometry was refused, and 2 if
the run itself failed.)";

constexpr const char* skeleton_examples = R"(Examples:
  rafter skeleton shape.wkt
  rafter skeleton shape.wkt --side both -o shape.svg
  rafter skeleton town.geojson --map -o town.svg
  rafter skeleton coast.wkt --format stats --threads 4)";

constexpr number_range thread_counts{"a whole number from 0 to 1024", [](double value) {
                                       return value >= 0 && value <= 1024 && value == std::floor(value);
                                     }};

class argument_parser {
 public:
  argument_parser() {
    program_.footer(program_examples);
    program_.set_version_flag("--version", "rafter " RAFTER_VERSION);
    program_.require_subcommand(0, 1);
    add_command(command::skeleton, "skeleton", "The straight skeleton", skeleton_examples);
    add_command(command::offset, "offset", offset_);
    add_command(command::roof, "roof", roof_);
    add_command(command::centre_line, "centre-line", centre_line_);
  }

  std::variant<request, exit_status> parse(int count, const char* const* words) {
    try {
      program_.parse(count, words);
      if (program_.get_subcommands().empty()) {
        std::cerr << program_.help();
        return run_failed;
      }
      complete();
      return request_;
    } catch (const CLI::Success& help) {
      program_.exit(help);
      return all_done;
    } catch (const std::runtime_error& fault) {
      const auto chosen = program_.get_subcommands();
      std::cerr << "rafter: " << io::one_line(fault.what()) << "\nRun 'rafter "
                << (chosen.empty() ? "" : chosen.front()->get_name() + ' ') << "--help' for the options.\n";
      return run_failed;
    }
  }

 private:
  CLI::App& add_command(command task, const char* name, const char* summary, const char* examples) {
    CLI::App& app = *program_.add_subcommand(name, summary);
    app.footer(examples);
    app.callback([this, task] { request_.command = task; });
    app.add_option("FILE", input_, "WKT, CSV or GeoJSON; standard input if - or left out")->type_name("");
    app.add_option("-o,--output", request_.output, "Write to this file, in the format that its name ends in")
        ->type_name("FILE");
    app.add_option("-f,--format", format_, format_list(task) + "; the first is the default")
        ->type_name("NAME");
    add_number(app, "--threads", "N", thread_counts, "How many threads to use, 0 for one a core (default 1)",
               [this](double count) { request_.threads = static_cast<unsigned>(count); });
    app.add_flag("-q,--quiet", request_.quiet, "Show no progress");
    if (can_write(task, format::svg)) add_picture_options(app);
    maps_.add_to(app, task);
    engine_.add_to(app, task);
    speeds_.add_to(app, task);
    return app;
  }

  void add_picture_options(CLI::App& app) {
    app.add_option("--show", layers_, "SVG: draw these too, with commas between them")
        ->type_name("skeleton,motorcycles")
        ->delimiter(',')
        ->allow_extra_args(false)
        ->transform(CLI::IsMember({"skeleton", "motorcycles"}, CLI::ignore_case).description(""));
    app.add_flag("--map", request_.draw_as_map, "SVG: draw all geometries in one frame, not in a tile each");
  }

  template <class Flags>
  void add_command(command task, const char* name, Flags& flags) {
    CLI::App& app = add_command(task, name, Flags::summary, Flags::examples);
    flags.add_to(app);
    add_join_flags(app, request_);
  }

  /// Settles what depends on more than one argument.
  void complete() {
    if (!input_.empty()) request_.input = input_;
    if (input_.empty() && isatty(STDIN_FILENO) != 0) throw invalid_argument("name a FILE, or pipe one in");
    if (request_.output.empty()) throw invalid_argument("--output: the name is empty");
    if (request_.threads == 0) request_.threads = std::max(1U, std::thread::hardware_concurrency());
    request_.format = choose_format(request_.command, format_, request_.output);
    if (request_.format != format::svg && (request_.draw_as_map || !layers_.empty())) {
      throw invalid_argument("--show and --map are for the format svg");
    }
    if (!holds_meshes(request_.format) && request_.format != format::stats &&
        (request_.maps.origin || request_.maps.chooses_origin))
      throw invalid_argument("--origin is not for GeoJSON, which keeps the coordinates of the input");
    const auto shown = [this](const char* layer) { return std::ranges::count(layers_, layer) > 0; };
    request_.draw_skeleton = request_.command == command::skeleton || shown("skeleton");
    request_.draw_motorcycles = shown("motorcycles");
    maps_.complete();
    engine_.complete();
    speeds_.complete();
    if (request_.command == command::offset) offset_.complete();
    if (request_.command == command::roof) roof_.complete();
    if (request_.command == command::centre_line) centre_line_.complete();
  }

  CLI::App program_{"Exact straight skeletons, and the offsets, roofs and centre lines that come of them",
                    "rafter"};
  request request_;
  map_flags maps_{request_};
  engine_flags engine_{request_};
  speed_flags speeds_{request_};
  offset_flags offset_{request_};
  roof_flags roof_{request_};
  centre_line_flags centre_line_{request_};
  std::string input_;
  std::string format_;
  std::vector<std::string> layers_;
};

}  // namespace

std::variant<request, exit_status> parse_arguments(int count, const char* const* words) {
  return argument_parser().parse(count, words);
}

}  // namespace rafter::cli
