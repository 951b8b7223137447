#include "rafter/types/options.hpp"
