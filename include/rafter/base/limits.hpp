#include "rafter/types/limits.hpp"
