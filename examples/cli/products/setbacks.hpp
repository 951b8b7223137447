#pragma once

#include <optional>
#include <string>

#include "rafter/types/options.hpp"

namespace rafter::cli {

struct job;
struct request;

struct setback_request {
  bool from_measures = false;
  std::optional<std::string> key;

  [[nodiscard]] bool is_wanted() const { return from_measures || key; }
};

/// Makes a property's list the M values of the input. Call it before anything changes the edges.
void attach_setbacks(job& task, const setback_request& wanted);

void compute_setbacks(job& task, const request& wanted, const options& settings);

}  // namespace rafter::cli
