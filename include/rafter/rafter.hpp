#pragma once

// Skeletons, and what is made from them. Motorcycle graphs, the parts of the algorithm, file formats and
// adapters have headers of their own.

#include "rafter/centre_lines.hpp"
#include "rafter/offset.hpp"
#include "rafter/roofs.hpp"
#include "rafter/straight_skeleton.hpp"
#include "rafter/verify.hpp"
