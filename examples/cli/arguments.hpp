#pragma once

#include <variant>

#include "request.hpp"

namespace rafter::cli {

/// Gives a status where there is nothing to run, having printed help or what is wrong.
[[nodiscard]] std::variant<request, exit_status> parse_arguments(int count, const char* const* words);

}  // namespace rafter::cli
