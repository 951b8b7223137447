#pragma once

// The build and the packages read the version from these three lines.
#define RAFTER_VERSION_MAJOR 0
#define RAFTER_VERSION_MINOR 2
#define RAFTER_VERSION_PATCH 0
