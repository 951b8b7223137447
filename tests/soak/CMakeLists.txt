# See docs/platforms.md. Its test is a fixed number of inputs, however long they take.
add_executable(rafter_soak main.cpp comparisons.cpp)
target_link_libraries(rafter_soak PRIVATE rafter_test_engine)
add_test(NAME soak COMMAND rafter_soak 3600 1 40)
