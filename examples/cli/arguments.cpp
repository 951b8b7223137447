#include "arguments.hpp"

#include <unistd.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cmath>
#include <functional>
#include <iostream>
#include <string>
#include <string_view>
#include <thread>
#include <vector>

#include "format_choice.hpp"
#include "help_text.hpp"
#include "rafter/base/limits.hpp"
#include "rafter/io/read/numbers.hpp"

namespace rafter::cli {
namespace {

struct number_range {
  const char* description;
  bool (*contains)(double);
};

constexpr number_range positive{"a number above 0", [](double value) { return value > 0; }};
constexpr number_range not_negative{"a number from 0 up", [](double value) { return value >= 0; }};
constexpr number_range pitches{"degrees above 0 and below 90",
                               [](double value) { return value > 0 && value < 90; }};
constexpr number_range distances{"numbers such as -1.5, with commas between them",
                                 [](double) { return true; }};
constexpr number_range thread_counts{"a whole number from 0 to 1024", [](double value) {
                                       return value >= 0 && value <= 1024 && value == std::floor(value);
                                     }};

// CLI11 reads a long double and rounds again, which can miss the time of an event by one unit.
double number_of(const std::string& option, std::string_view text, const number_range& range) {
  const auto value = io::detail::parse_number(io::detail::trimmed(text));
  const std::string found = ", found " + io::detail::excerpt(text);
  if (!value || !std::isfinite(*value) || !range.contains(*value)) {
    throw CLI::ValidationError(option, std::string("expected ") + range.description + found);
  }
  const double size = std::abs(*value);
  if (size > limits::largest_coordinate || (size != 0 && size < limits::smallest_coordinate)) {
    throw CLI::ValidationError(option, "expected a number within the limits of a coordinate" + found);
  }
  return *value;
}

class argument_parser {
 public:
  argument_parser() {
    program_.footer(help_text::program);
    program_.set_version_flag("--version", "rafter " RAFTER_VERSION);
    program_.require_subcommand(0, 1);
    add_skeleton();
    add_offset();
    add_roof();
    add_centre_line();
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
      std::cerr << "rafter: " << io::detail::one_line(fault.what()) << "\nRun 'rafter "
                << (chosen.empty() ? "" : chosen.front()->get_name() + ' ') << "--help' for the options.\n";
      return run_failed;
    }
  }

 private:
  static void add_number(CLI::App& app, const std::string& option, const char* unit,
                         const number_range& range, const char* help,
                         const std::function<void(double)>& store) {
    const auto read = [=](const std::string& text) { store(number_of(option, text, range)); };
    app.add_option_function<std::string>(option, read, help)->type_name(unit);
  }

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

  void add_side(CLI::App& app) {
    const auto store = [this](const std::string& name) {
      if (name != "inside") request_.side = name == "both" ? side::both : side::outside;
    };
    app.add_option_function<std::string>("--side", store,
                                         "Of polygons (default inside); lines have both sides")
        ->type_name("inside|outside|both")
        ->transform(CLI::IsMember({"inside", "outside", "both"}, CLI::ignore_case).description(""));
  }

  void add_skeleton() {
    add_side(add_command(command::skeleton, "skeleton", "The straight skeleton", help_text::skeleton));
  }

  void add_offset() {
    add_command(command::offset, "offset", "Shapes grown or shrunk, with mitred corners", help_text::offset)
        .add_option("-d,--distance", distances_,
                    "Positive grows, negative shrinks; a comma separates distances")
        ->type_name("D[,D]")
        ->allow_extra_args(false)
        ->required();
  }

  void add_roof() {
    CLI::App& app = add_command(command::roof, "roof", "Hip roofs, as closed solids", help_text::roof);
    add_number(app, "--pitch", "DEGREES", pitches, "The slope of the roof (default 45)",
               [this](double degrees) { request_.roof.pitch_degrees = degrees; });
    add_number(app, "--max-height", "H", positive, "Cut the roof flat at this height above its eaves",
               [this](double height) { request_.roof.max_height = height; });
    add_number(app, "--wall-height", "H", not_negative,
               "Put walls of this height under the eaves (default 0)",
               [this](double height) { request_.roof.wall_height = height; });
  }

  void add_centre_line() {
    CLI::App& app = add_command(command::centre_line, "centre-line", "Centre lines, with the half-width as Z",
                                help_text::centre_line);
    app.alias("center-line");
    add_number(app, "--min-spur", "LENGTH", not_negative, "Prune side branches shorter than this (default 0)",
               [this](double length) { request_.centre_line.min_spur_length = length; });
    app.add_flag("--extend", request_.centre_line.extend_to_boundary, "Extend loose ends to the boundary");
    add_side(app);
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
    const auto shown = [this](const char* layer) { return std::ranges::count(layers_, layer) > 0; };
    request_.draw_skeleton = request_.command == command::skeleton || shown("skeleton");
    request_.draw_motorcycles = shown("motorcycles");
    if (request_.command == command::offset) complete_offset();
  }

  void complete_offset() {
    for (const std::string_view list : distances_) {
      for (std::size_t from = 0; from <= list.size();) {
        const std::size_t end = std::min(list.find(',', from), list.size());
        request_.distances.push_back(number_of("--distance", list.substr(from, end - from), distances));
        from = end + 1;
      }
    }
    const auto [least, most] = std::ranges::minmax(request_.distances);
    if (most > 0) request_.side = least < 0 ? side::both : side::outside;
  }

  CLI::App program_{"Exact straight skeletons, and the offsets, roofs and centre lines that come of them",
                    "rafter"};
  request request_;
  std::string input_;
  std::string format_;
  std::vector<std::string> distances_;
  std::vector<std::string> layers_;
};

}  // namespace

std::variant<request, exit_status> parse_arguments(int count, const char* const* words) {
  return argument_parser().parse(count, words);
}

}  // namespace rafter::cli
