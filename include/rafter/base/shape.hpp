#include "rafter/types/shape.hpp"
