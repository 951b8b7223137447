#pragma once

#include <string>

#include "soak/trial.hpp"

namespace rafter::test {

/// What `first_fault` gives for an input that every route refuses.
inline constexpr const char* refused_by_all = "refused";

/// Computes the skeleton by every route, and says which is the first to disagree; empty if none does.
std::string first_fault(const trial& given);

}  // namespace rafter::test
