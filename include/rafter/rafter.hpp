#pragma once

// Skeletons, and what is made from them. Motorcycle graphs, the parts of the algorithm, file formats and
// adapters have headers of their own.

#include "rafter/base/limits.hpp"
#include "rafter/derived/centre_lines.hpp"
#include "rafter/derived/offset.hpp"
#include "rafter/derived/roof_mesh.hpp"
#include "rafter/shape_centre_lines.hpp"
#include "rafter/shape_offset.hpp"
#include "rafter/straight_skeleton.hpp"
#include "rafter/verify.hpp"
