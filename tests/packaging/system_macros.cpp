// No macro of a system header reaches the caller. These names are among those of <sys/mman.h>.

#include <rafter/rafter.hpp>
#include <rafter/weighted.hpp>

enum host_names { MAP_TYPE, MAP_FILE, MAP_SHARED, PROT_READ, MADV_NORMAL };
