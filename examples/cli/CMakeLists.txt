find_package(CLI11 REQUIRED)

# Only engine.cpp compiles the engine. CLI11 is slow to optimise and runs once, so arguments.cpp is not
# optimised; it comes last, since the linker keeps the first copy of an inline function.
add_executable(rafter_cli engine.cpp job.cpp pipeline.cpp printer.cpp output_file.cpp main.cpp arguments.cpp)
set_source_files_properties(
  arguments.cpp PROPERTIES COMPILE_DEFINITIONS "RAFTER_VERSION=\"${PROJECT_VERSION}\""
                           COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>")
target_link_libraries(rafter_cli PRIVATE rafter::rafter CLI11::CLI11)
set_target_properties(rafter_cli PROPERTIES OUTPUT_NAME rafter RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(RAFTER_INSTALL)
  install(TARGETS rafter_cli RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
endif()
