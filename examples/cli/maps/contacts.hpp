#pragma once

#include "maps/frame.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::cli {

/// An edge that is straight in degrees is bent in a frame, and its chord can pass on the other side of a
/// vertex, or miss one that lay on it. Adds points to such edges, in degrees, so that valid input stays
/// valid.
void keep_contacts(io::feature& input, const frame& local);

}  // namespace rafter::cli
