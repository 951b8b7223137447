#include "support/shared_engine.hpp"

template rafter::skeleton rafter::detail::compute<rafter::default_kernel>(const shape&, const options&);
