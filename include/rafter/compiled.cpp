// The library in one unit. Compile this and the rest of the program with RAFTER_COMPILED defined; the CMake
// target rafter::compiled does that.

#ifndef RAFTER_COMPILED
#error "Define RAFTER_COMPILED, here and wherever Rafter is included."
#endif

#include "rafter/detail/assembly/compute.ipp"
#include "rafter/detail/assembly/motorcycles.ipp"
#include "rafter/detail/assembly/reduction.ipp"
#include "rafter/detail/centre_line/centre_lines.ipp"
#include "rafter/detail/offset/offset.ipp"
#include "rafter/detail/offset/one_call.ipp"
#include "rafter/detail/offset/points.ipp"
#include "rafter/detail/offset/setback.ipp"
#include "rafter/detail/parts/parts.ipp"
#include "rafter/detail/plane/join.ipp"
#include "rafter/detail/plane/polygons.ipp"
#include "rafter/detail/roof/buildings.ipp"
#include "rafter/detail/roof/pitched_roof.ipp"
#include "rafter/detail/roof/roofs.ipp"
#include "rafter/detail/roof/surfaces.ipp"
#include "rafter/detail/verify/first_fault.ipp"
#include "rafter/detail/weighted/speeds.ipp"
