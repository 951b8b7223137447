#include "rafter/types/motorcycle_traits.hpp"
