#pragma once

#include <CLI/CLI.hpp>

#include "flags/numbers.hpp"
#include "request.hpp"

namespace rafter::cli {

/// --join and its tolerance. They come after the flags that they exclude.
inline void add_join_flags(CLI::App& app, request& wanted) {
  auto* join = app.add_flag("--join", wanted.join.is_wanted, "Work on features that share a border as one");
  // These have a value for each edge of one feature, or let its eaves run into the next.
  for (const char* name : {"--speeds", "--setbacks", "--setbacks-from", "--pitches-from", "--overhang"}) {
    if (CLI::Option* other = app.get_option_no_throw(name)) join->excludes(other);
  }
  add_number(app, "--join-tolerance", "D", not_negative,
             "How far rounding may have moved a corner off its neighbour's edge (default 0.02)",
             [&wanted](double distance) { wanted.join.tolerance = distance; });
  app.get_option("--join-tolerance")->needs(join);
}

}  // namespace rafter::cli
