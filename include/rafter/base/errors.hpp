#include "rafter/types/errors.hpp"
