# What a user meets before any of Rafter runs: its headers, its compile errors and its CMake package.

file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/include"
     "${PROJECT_SOURCE_DIR}/include/*.hpp")
set(plain_headers ${headers})
list(FILTER plain_headers EXCLUDE REGEX cgal)
if(NOT CGAL_FOUND)
  set(headers ${plain_headers})
endif()

# The headers that include Boost.Multiprecision, directly or through others.
set(numeric_headers rafter/kernel/big_integer.hpp)
while(NOT numeric_headers STREQUAL "${known}")
  set(known "${numeric_headers}")
  list(JOIN known "|" any_known)
  foreach(header IN LISTS plain_headers)
    file(STRINGS "${PROJECT_SOURCE_DIR}/include/${header}" includes REGEX "^#include \"(${any_known})")
    if(includes AND NOT header IN_LIST numeric_headers)
      list(APPEND numeric_headers "${header}")
    endif()
  endforeach()
endwhile()

# Each header compiles alone. Those that read Boost.Multiprecision anyway get it precompiled.
add_library(headers_alone OBJECT)
add_library(numeric_headers_alone OBJECT)
target_link_libraries(headers_alone PRIVATE rafter::rafter $<TARGET_NAME_IF_EXISTS:CGAL::CGAL>)
target_link_libraries(numeric_headers_alone PRIVATE rafter::rafter)
target_precompile_headers(numeric_headers_alone PRIVATE <boost/multiprecision/cpp_int.hpp>)
foreach(header IN LISTS headers)
  string(MAKE_C_IDENTIFIER "${header}" name)
  set(unit "${CMAKE_CURRENT_BINARY_DIR}/alone/${name}.cpp")
  file(CONFIGURE OUTPUT "${unit}" CONTENT "#include <${header}>\n")
  if(header IN_LIST numeric_headers)
    target_sources(numeric_headers_alone PRIVATE "${unit}")
  else()
    target_sources(headers_alone PRIVATE "${unit}")
  endif()
endforeach()

# Two units that include them all link together.
list(TRANSFORM plain_headers REPLACE ".+" "#include <\\0>\n")
string(JOIN "" includes ${plain_headers})
file(CONFIGURE OUTPUT first_unit.cpp CONTENT "${includes}int other_unit() { return 0; }\n")
file(CONFIGURE OUTPUT second_unit.cpp CONTENT "${includes}int other_unit();\nint main() { return other_unit(); }\n")
add_executable(two_units "${CMAKE_CURRENT_BINARY_DIR}/first_unit.cpp" "${CMAKE_CURRENT_BINARY_DIR}/second_unit.cpp")
target_link_libraries(two_units PRIVATE rafter::rafter)

function(rafter_expect_error name flag expected)
  set(boost "$<TARGET_PROPERTY:Boost::headers,INTERFACE_INCLUDE_DIRECTORIES>")
  set(command "${CMAKE_CXX_COMPILER}" -std=c++20 -fsyntax-only ${flag} "-I${PROJECT_SOURCE_DIR}/include" "-I${boost}"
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
                   "-DCOMPILER=${CMAKE_CXX_COMPILER}" "-DGENERATOR=${CMAKE_GENERATOR}" "-DBOOST=${Boost_DIR}"
                   -DWITH_CLI=${RAFTER_BUILD_CLI} -P "${CMAKE_CURRENT_SOURCE_DIR}/build_downstream.cmake")
endforeach()
