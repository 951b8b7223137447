find_package(CLI11 REQUIRED)

# CLI11 is slow to optimise and runs once, so arguments.cpp is not optimised. It comes last, since the linker
# keeps the first copy of an inline function.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
list(REMOVE_ITEM sources arguments.cpp)
add_executable(rafter_cli ${sources} arguments.cpp)
target_include_directories(rafter_cli PRIVATE .)
set_source_files_properties(
  arguments.cpp PROPERTIES COMPILE_DEFINITIONS "RAFTER_VERSION=\"${PROJECT_VERSION}\""
                           COMPILE_OPTIONS "$<$<CXX_COMPILER_ID:GNU,Clang,AppleClang>:-O0>")
target_link_libraries(rafter_cli PRIVATE rafter::compiled CLI11::CLI11)
set_target_properties(rafter_cli PROPERTIES OUTPUT_NAME rafter RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

# Most of the build's time would go to the same headers, again and again, so the other files are one unit. The
# geometry is in the library, so that unit gains nothing from the highest optimisation.
set_target_properties(rafter_cli PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_compile_options(rafter_cli PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang,AppleClang>>:-O1>)

# The library's optimised copies of inline functions come first of all.
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_link_options(rafter_cli PRIVATE $<TARGET_OBJECTS:rafter_compiled>)
endif()

# Without these two, --lonlat and --repair say what is missing. Debian keeps the first one's module apart.
list(APPEND CMAKE_MODULE_PATH /usr/share/cmake/geographiclib)
find_package(GeographicLib QUIET)
if(GeographicLib_FOUND)
  target_compile_definitions(rafter_cli PRIVATE RAFTER_HAS_GEOGRAPHICLIB)
  target_include_directories(rafter_cli SYSTEM PRIVATE ${GeographicLib_INCLUDE_DIRS})
  target_link_libraries(rafter_cli PRIVATE ${GeographicLib_LIBRARIES})
else()
  message(NOTICE "GeographicLib was not found: the program will lack --lonlat")
endif()
find_package(GEOS CONFIG QUIET)
if(GEOS_FOUND AND GEOS_VERSION VERSION_GREATER_EQUAL 3.10)
  target_compile_definitions(rafter_cli PRIVATE RAFTER_HAS_GEOS)
  target_link_libraries(rafter_cli PRIVATE GEOS::geos_c)
else()
  message(NOTICE "GEOS 3.10 or later was not found: the program will lack --repair")
endif()

if(RAFTER_INSTALL)
  install(TARGETS rafter_cli RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
endif()
