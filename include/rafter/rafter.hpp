#pragma once

#include "rafter/base/limits.hpp"
#include "rafter/straight_skeleton.hpp"
