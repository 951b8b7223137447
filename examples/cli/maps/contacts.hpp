#pragma once

#include <span>

#include "maps/frame.hpp"
#include "rafter/centre_lines.hpp"
#include "rafter/io/feature.hpp"

// An edge that is straight in degrees is bent in a frame, where its chord stands in for it.
namespace rafter::cli {

/// A chord can pass on the other side of a vertex, or miss one that lay on the edge. Adds points to such
/// edges, in degrees, so that valid input stays valid.
void keep_contacts(io::feature& input, const frame& local);

/// Adds points to long edges, in degrees, until chords stray by a 100,000th of an edge's length at most.
void follow_bends(io::feature& input, const frame& local);

/// Moves each end that lies on a chord to its edge of `outline`, and never beyond it. All are in degrees.
void land_ends(std::span<centre_line> lines, const shape& outline, const frame& local);

}  // namespace rafter::cli
