# Each fuzz_NAME.cpp is a libFuzzer target. The `fuzz` preset builds them for fuzzing:
#
#   cmake --preset fuzz && cmake --build --preset fuzz
#   build/fuzz/tests/fuzz/fuzz_rings -max_len=64 -max_total_time=600
#
# Any other build runs them as tests, on random bytes and on each input saved in findings/fuzz_NAME.

file(GLOB targets CONFIGURE_DEPENDS fuzz_*.cpp)
add_custom_target(fuzzers)
if(NOT RAFTER_FUZZ)
  add_library(fuzz_replay OBJECT replay.cpp)
  target_link_libraries(fuzz_replay PRIVATE rafter_test_engine)
endif()

foreach(source IN LISTS targets)
  cmake_path(GET source STEM name)
  add_executable(${name} "${source}")
  add_dependencies(fuzzers ${name})
  target_link_libraries(${name} PRIVATE rafter_test_engine)
  if(RAFTER_FUZZ)
    target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  else()
    target_link_libraries(${name} PRIVATE fuzz_replay)
    file(GLOB findings CONFIGURE_DEPENDS "findings/${name}/*")
    add_test(NAME ${name} COMMAND ${name} ${findings})
  endif()
endforeach()
