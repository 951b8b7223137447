find_package(CLI11 REQUIRED)

# Only engine.cpp compiles the engine. CLI11 is slow to optimise and runs once, so arguments.cpp is not
# optimised; it comes last, since the linker keeps the first copy of an inline function.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
list(REMOVE_ITEM sources engine.cpp arguments.cpp)
add_executable(rafter_cli engine.cpp ${sources} arguments.cpp)
target_include_directories(rafter_cli PRIVATE .)
set_source_files_properties(
  arguments.cpp PROPERTIES COMPILE_DEFINITIONS "RAFTER_VERSION=\"${PROJECT_VERSION}\""
                           COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>")
target_link_libraries(rafter_cli PRIVATE rafter::rafter CLI11::CLI11)
set_target_properties(rafter_cli PROPERTIES OUTPUT_NAME rafter RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(RAFTER_INSTALL)
  install(TARGETS rafter_cli RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
endif()
