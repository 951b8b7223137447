#include "rafter/centre_lines.hpp"
