option(RAFTER_REQUIRE_TESTS "Fail, rather than leave tests out, when Boost, Catch2 or CGAL is missing" OFF)
option(RAFTER_TEST_PACKAGING "Test the headers, the compile errors and the CMake package" OFF)
option(RAFTER_TEST_THOROUGHLY "With that, compile every header alone, and use the package in every way" OFF)
option(RAFTER_FUZZ "Link the fuzz targets with libFuzzer (needs clang)" OFF)

if(RAFTER_REQUIRE_TESTS)
  set(need REQUIRED)
else()
  set(need QUIET)
endif()
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE CACHE BOOL "CGAL only serves the tests")
set(CGAL_DATA_DIR "${CMAKE_CURRENT_SOURCE_DIR}")
find_package(Boost 1.74 ${need})
find_package(Catch2 ${need})
find_package(CGAL ${need})
if(NOT Catch2_FOUND OR NOT Boost_FOUND)
  message(STATUS "Catch2 or Boost was not found: the tests are left out")
  return()
endif()
if(NOT CGAL_FOUND)
  message(STATUS "CGAL was not found: its tests are left out")
endif()

# Tests include their helpers as "support/NAME.hpp".
add_library(rafter_test_support INTERFACE)
target_include_directories(rafter_test_support INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(rafter_test_support INTERFACE rafter::rafter Boost::headers)

add_library(rafter_test_main STATIC support/main.cpp)
target_link_libraries(rafter_test_main PUBLIC rafter_test_support Catch2::Catch2)

add_library(rafter_test_engine INTERFACE)
target_link_libraries(rafter_test_engine INTERFACE rafter_test_support rafter::compiled)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(rafter_test_main PRIVATE -O0)
  target_compile_options(rafter_compiled PRIVATE $<$<CONFIG:Debug>:-O1>)
  # The linker keeps the first copy of an inline function, so the optimised copies go first.
  target_link_options(rafter_test_engine INTERFACE "$<$<CONFIG:Debug>:$<TARGET_OBJECTS:rafter_compiled>>")
endif()

# The files of the folder NAME, and any more that are given, make the program NAME_tests. They are compiled
# as one unit, which is several times quicker: the names in their unnamed namespaces must differ.
function(rafter_add_suite name)
  file(GLOB sources CONFIGURE_DEPENDS "${name}/*.cpp")
  if(NOT sources AND NOT ARGN)
    return()
  endif()
  add_executable(${name}_tests ${sources} ${ARGN})
  set_target_properties(${name}_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(${name}_tests PRIVATE rafter_test_main rafter_test_engine)
  add_test(NAME ${name} COMMAND ${name}_tests)
endfunction()

# Each block of README.md and docs/*.md that is fenced as `cpp` is compiled and run. It is either a program
# with an `int main()` that has no `return`, or `#include` lines and then statements. All blocks share one
# unit, so the names that they declare outside `main` must differ. If a block fenced as `text` follows after
# one blank line, the code must print just that.
include(docs/extract.cmake)
rafter_extract_blocks(doc_blocks cgal_doc_blocks)

if(CGAL_FOUND)
  rafter_add_suite(cgal ${cgal_doc_blocks})
  target_link_libraries(cgal_tests PRIVATE CGAL::CGAL)
endif()
foreach(suite engine api io derived weighted buildings memory threads)
  rafter_add_suite(${suite})
endforeach()
rafter_add_suite(docs ${doc_blocks})

file(GLOB examples CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/examples/*.cpp")
foreach(source IN LISTS examples)
  cmake_path(GET source STEM name)
  add_executable(example_${name} "${source}")
  target_link_libraries(example_${name} PRIVATE rafter_test_engine)
  add_test(NAME example_${name} COMMAND example_${name})
endforeach()

# See docs/weights.md. Its test only makes sure that it runs.
add_executable(rafter_weights_bench bench/weights.cpp)
target_link_libraries(rafter_weights_bench PRIVATE rafter_test_engine)
add_test(NAME weights_bench COMMAND rafter_weights_bench floorplan:60)

foreach(folder cli bench fuzz soak)
  add_subdirectory(${folder})
endforeach()
if(RAFTER_TEST_PACKAGING)
  add_subdirectory(packaging)
endif()
