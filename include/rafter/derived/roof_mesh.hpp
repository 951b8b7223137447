#include "rafter/roofs.hpp"
