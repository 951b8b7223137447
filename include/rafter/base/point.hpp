#include "rafter/types/point.hpp"
