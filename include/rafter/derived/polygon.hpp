#include "rafter/types/polygon.hpp"
