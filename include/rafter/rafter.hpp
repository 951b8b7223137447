#pragma once

// All of the library that needs nothing but Boost's headers, less the file formats under rafter/io.

#include "rafter/base/limits.hpp"
#include "rafter/derived/centre_lines.hpp"
#include "rafter/derived/offset.hpp"
#include "rafter/derived/roof_mesh.hpp"
#include "rafter/straight_skeleton.hpp"
#include "rafter/verify.hpp"
