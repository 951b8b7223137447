# Builds and runs the first example in a project outside the source tree, which gets Rafter by WAY and links
# the target LINKED.

macro(run)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY "${work}" RESULT_VARIABLE status OUTPUT_VARIABLE said
                  ERROR_VARIABLE said)
  if(NOT status EQUAL 0)
    file(REMOVE_RECURSE "${work}")
    message(FATAL_ERROR "${ARGN}\n${said}")
  endif()
endmacro()

execute_process(COMMAND mktemp -d OUTPUT_VARIABLE work OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
file(COPY "${CMAKE_CURRENT_LIST_DIR}/downstream/CMakeLists.txt" "${SOURCE}/examples/first_skeleton.cpp"
     DESTINATION "${work}/project")

set(origin "${work}/rafter")
if(WAY STREQUAL "find_package")
  # Moved after the install, to show that the package holds no path of its own.
  run("${CMAKE_COMMAND}" --install "${BINARY}" --prefix "${work}/installed")
  file(RENAME "${work}/installed" "${origin}")
  if(WITH_CLI)
    run("${origin}/bin/rafter" --help)
  endif()
elseif(WAY STREQUAL "FetchContent")
  # A repository of the files as they are now, committed or not.
  foreach(part CMakeLists.txt cmake examples include tests)
    file(COPY "${SOURCE}/${part}" DESTINATION "${origin}")
  endforeach()
  run(git init --quiet --initial-branch=main "${origin}")
  run(git -C "${origin}" add .)
  run(git -C "${origin}" -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false
      commit --quiet --message=Snapshot)
else()
  set(origin "${SOURCE}")
endif()

run("${CMAKE_COMMAND}" -E env --unset=CMAKE_BUILD_TYPE "${CMAKE_COMMAND}" -S project -B build "-G${GENERATOR}"
    "-DCMAKE_CXX_COMPILER=${COMPILER}" "-DWAY=${WAY}" "-DLINKED=${LINKED}" "-DORIGIN=${origin}"
    -DCMAKE_DISABLE_FIND_PACKAGE_CGAL=ON -DCMAKE_DISABLE_FIND_PACKAGE_Catch2=ON
    -DCMAKE_DISABLE_FIND_PACKAGE_CLI11=ON)
run("${CMAKE_COMMAND}" --build build)
file(GLOB_RECURSE libraries "${work}/build/*rafter_compiled.a")
run("${work}/build/first_skeleton")
file(REMOVE_RECURSE "${work}")
if(NOT said MATCHES "edge 0: \\(0, 0\\) \\(4, 0\\) \\(3, 1\\) \\(1, 1\\)")
  message(FATAL_ERROR "The example printed:\n${said}")
endif()
if(libraries AND LINKED STREQUAL "rafter::rafter")
  message(FATAL_ERROR "rafter::compiled was built, though nothing links it")
endif()
