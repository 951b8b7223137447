# A user's project. WAY is how it gets Rafter, from ORIGIN, and LINKED the target that it links.
cmake_minimum_required(VERSION 3.21)
project(downstream LANGUAGES CXX)

if(WAY STREQUAL "find_package")
  find_package(rafter 0.1 REQUIRED PATHS "${ORIGIN}" NO_DEFAULT_PATH)
elseif(WAY STREQUAL "FetchContent")
  include(FetchContent)
  FetchContent_Declare(rafter GIT_REPOSITORY "file://${ORIGIN}" GIT_TAG main)
  FetchContent_MakeAvailable(rafter)
else()
  add_subdirectory("${ORIGIN}" rafter)
endif()

if(TARGET rafter_cli OR TARGET rafter_test_support OR CMAKE_BUILD_TYPE)
  message(FATAL_ERROR "Rafter has added its own programs or settings to this project")
endif()

add_executable(first_skeleton first_skeleton.cpp)
target_link_libraries(first_skeleton PRIVATE ${LINKED})
