# The extension module of the Python package. pyproject.toml starts here; the library's own build never does.
cmake_minimum_required(VERSION 3.21...3.31)
project(rafter_python LANGUAGES CXX)

find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(nanobind CONFIG REQUIRED)

# The engine becomes part of the module, and none of its names is exported.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
add_subdirectory(../.. library EXCLUDE_FROM_ALL)

nanobind_add_module(_native NOMINSIZE NB_SUPPRESS_WARNINGS
                    native/blocks.cpp native/centre_lines.cpp native/meshes.cpp native/module.cpp
                    native/motorcycles.cpp native/offsets.cpp native/roofs.cpp native/run.cpp
                    native/skeleton_arrays.cpp native/skeletons.cpp)
target_link_libraries(_native PRIVATE rafter::compiled)
target_compile_definitions(_native PRIVATE RAFTER_PACKAGE_VERSION="${SKBUILD_PROJECT_VERSION}")
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(_native PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow
                         $<$<BOOL:${RAFTER_WARNINGS_AS_ERRORS}>:-Werror>)
endif()
install(TARGETS _native LIBRARY DESTINATION rafter)
