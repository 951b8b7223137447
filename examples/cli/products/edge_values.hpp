#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "rafter/io/feature.hpp"

// A number for each edge of a feature, in the order of `face::edge_index`.
namespace rafter::cli {

/// The M value of the point at which each starts. Throws `invalid_argument`, naming `flag`, if there are
/// none.
[[nodiscard]] std::vector<double> measures_of_edges(const io::feature& input, const std::string& flag);

/// Whether the property is meant as a list, rather than as one number for all edges.
[[nodiscard]] bool has_list(const io::feature& input, const std::string& key);

/// From a property with a list, or a list for each ring. A null in it stands for `otherwise`. Throws `error`,
/// which calls the numbers by `noun`.
[[nodiscard]] std::vector<double> listed_values(const io::feature& input, const std::string& key,
                                                double otherwise, const char* noun);

/// Makes them the M values, which follow their edges wherever those are split, joined or reordered.
void store_as_measures(io::feature& input, const std::vector<double>& values);

}  // namespace rafter::cli
