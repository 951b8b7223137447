cmake_minimum_required(VERSION 3.21...3.31)
project(rafter VERSION 0.1.0 DESCRIPTION "Exact straight skeletons" LANGUAGES CXX)

option(RAFTER_BUILD_CLI "Build the rafter program (needs CLI11)" ${PROJECT_IS_TOP_LEVEL})
option(RAFTER_BUILD_TESTS "Build the tests and examples (needs Boost, Catch2 and CGAL)" ${PROJECT_IS_TOP_LEVEL})
option(RAFTER_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

include(GNUInstallDirs)
find_package(Threads REQUIRED)

add_library(rafter INTERFACE)
add_library(rafter::rafter ALIAS rafter)
target_compile_features(rafter INTERFACE cxx_std_20)
target_include_directories(rafter INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
                                            "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_link_libraries(rafter INTERFACE Threads::Threads)

if(RAFTER_BUILD_CLI OR RAFTER_BUILD_TESTS)
  include(cmake/own_targets.cmake)
endif()
if(RAFTER_BUILD_CLI)
  add_subdirectory(examples/cli)
endif()
if(RAFTER_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(RAFTER_INSTALL)
  include(cmake/install.cmake)
endif()
