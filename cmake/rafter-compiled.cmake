# Adds rafter::compiled, from the library's sources under `include_dir`. It is built only if it is linked, and then
# with the compiler and the flags of the project that links it.
cmake_policy(PUSH)
cmake_policy(VERSION 3.21...3.31)

function(rafter_add_compiled_target include_dir)
  # These are the parts of compiled.cpp. As two units they build side by side, and compile little twice.
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${include_dir}/rafter/detail/*.ipp")
  set(engines ${sources})
  list(FILTER engines INCLUDE REGEX "/detail/(assembly|parts|weighted)/[^/]*$")
  set_source_files_properties(${sources} PROPERTIES LANGUAGE CXX UNITY_GROUP products)
  set_source_files_properties(${engines} PROPERTIES UNITY_GROUP engines)
  add_library(rafter_compiled STATIC EXCLUDE_FROM_ALL ${sources})
  add_library(rafter::compiled ALIAS rafter_compiled)
  target_compile_definitions(rafter_compiled PUBLIC RAFTER_COMPILED)
  target_link_libraries(rafter_compiled PUBLIC rafter::rafter)
  set_target_properties(rafter_compiled PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # So that shared libraries can link it. Hidden, its functions can still be inlined into one another.
  set_target_properties(rafter_compiled PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
endfunction()

cmake_policy(POP)
