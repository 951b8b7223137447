# Settings for the project's own programs. None of them reaches a user of rafter::rafter.

set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

option(RAFTER_WARNINGS_AS_ERRORS "Make compiler warnings fail the build" OFF)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Wshadow
                      $<$<BOOL:${RAFTER_WARNINGS_AS_ERRORS}>:-Werror>)
endif()
