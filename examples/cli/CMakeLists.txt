find_package(CLI11 REQUIRED)

# The objects are a target of their own, so that they need not wait for the library's. Most of their time would go
# to the same headers, again and again, so they are one unit. The geometry is in the library, so that unit gains
# little from the highest optimisation. CLI11 is slow to optimise and runs once, so arguments.cpp is not optimised.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
list(REMOVE_ITEM sources arguments.cpp)
add_library(rafter_cli_objects OBJECT ${sources} arguments.cpp)
target_include_directories(rafter_cli_objects PRIVATE .)
target_compile_definitions(rafter_cli_objects PRIVATE RAFTER_COMPILED)
target_link_libraries(rafter_cli_objects PRIVATE rafter::rafter CLI11::CLI11)
set_target_properties(rafter_cli_objects PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_source_files_properties(arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                                                     COMPILE_DEFINITIONS "RAFTER_VERSION=\"${PROJECT_VERSION}\"")

add_executable(rafter_cli)
target_link_libraries(rafter_cli PRIVATE rafter_cli_objects rafter::compiled)
set_target_properties(rafter_cli PROPERTIES OUTPUT_NAME rafter RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  target_compile_options(rafter_cli_objects PRIVATE $<$<CONFIG:Release>:-O1>)
  set_source_files_properties(arguments.cpp PROPERTIES COMPILE_OPTIONS -O0)
  # The linker keeps the first copy of an inline function, so the best optimised ones go first.
  target_link_options(rafter_cli PRIVATE $<TARGET_OBJECTS:rafter_compiled>)
endif()

# Without these two, --lonlat and --repair say what is missing. Debian keeps the first one's module apart.
list(APPEND CMAKE_MODULE_PATH /usr/share/cmake/geographiclib)
find_package(GeographicLib QUIET)
if(GeographicLib_FOUND)
  target_compile_definitions(rafter_cli_objects PRIVATE RAFTER_HAS_GEOGRAPHICLIB)
  target_include_directories(rafter_cli_objects SYSTEM PRIVATE ${GeographicLib_INCLUDE_DIRS})
  target_link_libraries(rafter_cli_objects PRIVATE ${GeographicLib_LIBRARIES})
else()
  message(NOTICE "GeographicLib was not found: the program will lack --lonlat")
endif()
find_package(GEOS CONFIG QUIET)
if(GEOS_FOUND AND GEOS_VERSION VERSION_GREATER_EQUAL 3.10)
  target_compile_definitions(rafter_cli_objects PRIVATE RAFTER_HAS_GEOS)
  target_link_libraries(rafter_cli_objects PRIVATE GEOS::geos_c)
else()
  message(NOTICE "GEOS 3.10 or later was not found: the program will lack --repair")
endif()

if(RAFTER_INSTALL)
  install(TARGETS rafter_cli RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
endif()
