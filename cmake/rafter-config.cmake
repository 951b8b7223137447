include(CMakeFindDependencyMacro)
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/rafter-targets.cmake")

# A header-only user may have an older CMake, or no C++ enabled yet.
get_property(rafter_languages GLOBAL PROPERTY ENABLED_LANGUAGES)
list(FIND rafter_languages CXX rafter_cxx)
if(NOT TARGET rafter::compiled AND CMAKE_VERSION VERSION_GREATER_EQUAL 3.21 AND rafter_cxx GREATER -1)
  include("${CMAKE_CURRENT_LIST_DIR}/rafter-compiled.cmake")
  get_target_property(rafter_include_dir rafter::rafter INTERFACE_INCLUDE_DIRECTORIES)
  rafter_add_compiled_target("${rafter_include_dir}")
endif()
