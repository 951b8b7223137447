#include "rafter/types/mesh.hpp"
