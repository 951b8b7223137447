# What a user meets before any of Rafter runs: its headers, its compile errors and its CMake package.

file(GLOB_RECURSE headers CONFIGURE_DEPENDS RELATIVE "${PROJECT_SOURCE_DIR}/include"
     "${PROJECT_SOURCE_DIR}/include/*.hpp")
set(plain_headers ${headers})
list(FILTER plain_headers EXCLUDE REGEX cgal)
if(NOT CGAL_FOUND)
  set(headers ${plain_headers})
endif()

set(public_headers ${headers})
list(FILTER public_headers EXCLUDE REGEX /detail/)

file(READ "${PROJECT_SOURCE_DIR}/include/rafter/compiled.cpp" one_unit)
get_target_property(parts rafter_compiled SOURCES)
foreach(part IN LISTS parts)
  cmake_path(RELATIVE_PATH part BASE_DIRECTORY "${PROJECT_SOURCE_DIR}/include")
  if(NOT one_unit MATCHES "\"${part}\"")
    message(SEND_ERROR "compiled.cpp must include ${part}")
  endif()
endforeach()

# Each header compiles alone.
if(RAFTER_TEST_THOROUGHLY)
  set(lone_headers ${headers})
else()
  set(lone_headers rafter/skeleton.hpp rafter/weighted.hpp rafter/io/reader.hpp)
endif()
add_library(headers_alone OBJECT)
target_link_libraries(headers_alone PRIVATE rafter::rafter Boost::headers $<TARGET_NAME_IF_EXISTS:CGAL::CGAL>)
foreach(header IN LISTS lone_headers)
  string(MAKE_C_IDENTIFIER "${header}" name)
  set(unit "${CMAKE_CURRENT_BINARY_DIR}/alone/${name}.cpp")
  file(CONFIGURE OUTPUT "${unit}" CONTENT "#include <${header}>\n")
  target_sources(headers_alone PRIVATE "${unit}")
  if(header MATCHES /detail/)
    # This spares it the bodies of the public calls.
    set_source_files_properties("${unit}" PROPERTIES COMPILE_DEFINITIONS RAFTER_COMPILED)
  endif()
endforeach()

# Two units that include them all link together.
list(TRANSFORM plain_headers REPLACE ".+" "#include <\\0>\n")
string(JOIN "" includes ${plain_headers})
file(CONFIGURE OUTPUT first_unit.cpp CONTENT "${includes}int other_unit() { return 0; }\n")
file(CONFIGURE OUTPUT second_unit.cpp CONTENT "${includes}int other_unit();\nint main() { return other_unit(); }\n")
add_executable(two_units "${CMAKE_CURRENT_BINARY_DIR}/first_unit.cpp" "${CMAKE_CURRENT_BINARY_DIR}/second_unit.cpp")
target_link_libraries(two_units PRIVATE rafter::rafter Boost::headers)

# The public ones compile after <windows.h>. One that includes private ones must hide its macros from them.
foreach(header IN LISTS public_headers)
  file(STRINGS "${PROJECT_SOURCE_DIR}/include/${header}" lines REGEX "^#include \"rafter/detail/")
  if(lines AND NOT lines MATCHES "^[^;]*hide_macros.inc.*restore_macros.inc\"$")
    message(SEND_ERROR "${header} must include hide_macros.inc first and restore_macros.inc last")
  endif()
endforeach()
set(foreign_includes "")
foreach(header IN LISTS headers)
  file(STRINGS "${PROJECT_SOURCE_DIR}/include/${header}" lines REGEX "^#include <")
  list(APPEND foreign_includes ${lines})
endforeach()
list(REMOVE_DUPLICATES foreign_includes)
list(TRANSFORM foreign_includes REPLACE "#include (<[^>]*>).*" "#if __has_include(\\1)\n#include \\1\n#endif\n")
set(poisoned_names near far small hyper interface pascal cdecl IN OUT OPTIONAL ERROR rad1 rad2 scr1 grp1)
list(TRANSFORM poisoned_names REPLACE ".+" "#define \\0 RAFTER_POISON\n")
list(TRANSFORM public_headers REPLACE ".+" "#include <\\0>\n" OUTPUT_VARIABLE includes)
foreach(text foreign_includes poisoned_names includes)
  string(JOIN "" ${text} ${${text}})
endforeach()
configure_file(windows_macros.cpp.in windows_macros.cpp @ONLY)
add_library(windows_macros OBJECT "${CMAKE_CURRENT_BINARY_DIR}/windows_macros.cpp")
target_link_libraries(windows_macros PRIVATE rafter::rafter Boost::headers $<TARGET_NAME_IF_EXISTS:CGAL::CGAL>)

add_library(system_macros OBJECT system_macros.cpp)
target_link_libraries(system_macros PRIVATE rafter::rafter)

add_executable(operator_new operator_new.cpp)
target_link_libraries(operator_new PRIVATE rafter::rafter)
add_test(NAME operator_new COMMAND operator_new)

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

function(rafter_test_downstream way target)
  add_test(NAME downstream_${way}_${target}
           COMMAND "${CMAKE_COMMAND}" -DWAY=${way} -DLINKED=rafter::${target} "-DSOURCE=${PROJECT_SOURCE_DIR}"
                   "-DBINARY=${PROJECT_BINARY_DIR}" "-DCOMPILER=${CMAKE_CXX_COMPILER}" "-DGENERATOR=${CMAKE_GENERATOR}"
                   -DWITH_CLI=${RAFTER_BUILD_CLI} -P "${CMAKE_CURRENT_SOURCE_DIR}/build_downstream.cmake")
endfunction()

rafter_test_downstream(FetchContent rafter)
if(RAFTER_INSTALL)
  rafter_test_downstream(find_package rafter)
endif()
if(RAFTER_TEST_THOROUGHLY)
  rafter_test_downstream(add_subdirectory rafter)
  rafter_test_downstream(FetchContent compiled)
  if(RAFTER_INSTALL)
    rafter_test_downstream(find_package compiled)
  endif()
endif()
