#pragma once

#include "rafter/io/feature.hpp"
#include "rafter/types/building_style.hpp"

// OpenStreetMap's Simple 3D Buildings tags.
namespace rafter::cli {

struct job;
struct roof_request;

[[nodiscard]] bool is_building_part(const io::attributes& about);

/// `flags`, with what the job's tags say in its place, and plausible values for what neither gives. Also
/// notes the job's colours, and warns of tags that cannot be used.
[[nodiscard]] building_style tagged_style(job& task, const roof_request& wanted, building_style flags);

}  // namespace rafter::cli
