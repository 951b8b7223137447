#include "support/shared_engine.hpp"

template rafter::skeleton rafter::detail::compute<rafter::default_kernel>(const shape&, const options&);
template rafter::skeleton rafter::detail::compute<rafter::default_kernel, true>(const shape&, const options&);
