if(NOT TARGET rafter_cli)
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(cli_tests ${sources})
set_target_properties(cli_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_compile_definitions(cli_tests PRIVATE "RAFTER_PROGRAM=\"$<TARGET_FILE:rafter_cli>\""
                                             "RAFTER_SOURCE=\"${PROJECT_SOURCE_DIR}\"")
# Which of its optional libraries the program has.
target_compile_definitions(cli_tests PRIVATE $<TARGET_PROPERTY:rafter_cli_objects,COMPILE_DEFINITIONS>)
target_link_libraries(cli_tests PRIVATE rafter_test_main rafter::compiled)
add_dependencies(cli_tests rafter_cli)
add_test(NAME cli COMMAND cli_tests)
