#pragma once

// The build puts this before each test and example, so that the engine is compiled once, in
// shared_engine.cpp, and not in every unit that calls it.

#include "rafter/compute.hpp"

extern template rafter::skeleton rafter::detail::compute<rafter::default_kernel>(const shape&,
                                                                                 const options&);
extern template rafter::skeleton rafter::detail::compute<rafter::default_kernel, true>(const shape&,
                                                                                       const options&);
