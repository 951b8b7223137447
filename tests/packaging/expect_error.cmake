# Passes if COMMAND fails with one short error that contains EXPECTED.

execute_process(COMMAND ${COMMAND} RESULT_VARIABLE status OUTPUT_VARIABLE said ERROR_VARIABLE said)
string(REGEX MATCHALL "error:" errors "${said}")
string(REGEX REPLACE "(In file included| +) from [^\n]*\n" "" message "${said}")
string(REGEX MATCHALL "\n" lines "${message}")
list(LENGTH errors error_count)
list(LENGTH lines line_count)
string(FIND "${said}" "${EXPECTED}" found)
if(status EQUAL 0 OR found EQUAL -1 OR NOT error_count EQUAL 1 OR line_count GREATER 12)
  message(FATAL_ERROR "Expected one short error with \"${EXPECTED}\", but the compiler said:\n${said}")
endif()
