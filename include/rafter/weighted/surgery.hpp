#include "rafter/weighted.hpp"
