#include "rafter/offset.hpp"
