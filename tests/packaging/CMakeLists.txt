# What a user meets before any of Rafter runs: its headers, its compile errors and its CMake package.

file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/include"
     "${PROJECT_SOURCE_DIR}/include/*.hpp")
set(plain_headers ${headers})
list(FILTER plain_headers EXCLUDE REGEX cgal)
if(NOT CGAL_FOUND)
  set(headers ${plain_headers})
endif()

# Each header compiles alone.
add_library(headers_alone OBJECT)
target_link_libraries(headers_alone PRIVATE rafter::rafter Boost::headers $<TARGET_NAME_IF_EXISTS:CGAL::CGAL>)
foreach(header IN LISTS headers)
  string(MAKE_C_IDENTIFIER "${header}" name)
  set(unit "${CMAKE_CURRENT_BINARY_DIR}/alone/${name}.cpp")
  file(CONFIGURE OUTPUT "${unit}" CONTENT "#include <${header}>\n")
  target_sources(headers_alone PRIVATE "${unit}")
endforeach()

# Two units that include them all link together.
list(TRANSFORM plain_headers REPLACE ".+" "#include <\\0>\n")
string(JOIN "" includes ${plain_headers})
file(CONFIGURE OUTPUT first_unit.cpp CONTENT "${includes}int other_unit() { return 0; }\n")
file(CONFIGURE OUTPUT second_unit.cpp CONTENT "${includes}int other_unit();\nint main() { return other_unit(); }\n")
add_executable(two_units "${CMAKE_CURRENT_BINARY_DIR}/first_unit.cpp" "${CMAKE_CURRENT_BINARY_DIR}/second_unit.cpp")
target_link_libraries(two_units PRIVATE rafter::rafter Boost::headers)

function(rafter_expect_error name flag expected)
  set(command "${CMAKE_CXX_COMPILER}" -std=c++20 -fsyntax-only ${flag} "-I${PROJECT_SOURCE_DIR}/include"
              "${CMAKE_CURRENT_SOURCE_DIR}/misuse.cpp")
  add_test(NAME compile_error_${name}
           COMMAND "${CMAKE_COMMAND}" "-DCOMMAND=${command}" "-DEXPECTED=${expected}"
                   -P "${CMAKE_CURRENT_SOURCE_DIR}/expect_error.cmake")
endfunction()

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  rafter_expect_error(unknown_point -DMISUSE=1 "the input is not a range of points")
  rafter_expect_error(unknown_number -DMISUSE=2 "no kernel is known")
  rafter_expect_error(incomplete_kernel -DMISUSE=3 "this is not a kernel")
  rafter_expect_error(rounding_kernel -DMISUSE=4 "might round these coordinates")
  rafter_expect_error(fast_math -ffast-math "fast-math")
endif()

set(ways FetchContent add_subdirectory)
if(RAFTER_INSTALL)
  list(APPEND ways find_package)
endif()
foreach(way IN LISTS ways)
  add_test(NAME downstream_${way}
           COMMAND "${CMAKE_COMMAND}" -DWAY=${way} "-DSOURCE=${PROJECT_SOURCE_DIR}" "-DBINARY=${PROJECT_BINARY_DIR}"
                   "-DCOMPILER=${CMAKE_CXX_COMPILER}" "-DGENERATOR=${CMAKE_GENERATOR}"
                   -DWITH_CLI=${RAFTER_BUILD_CLI} -P "${CMAKE_CURRENT_SOURCE_DIR}/build_downstream.cmake")
endforeach()
