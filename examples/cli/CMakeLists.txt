find_package(CLI11 REQUIRED)
find_package(Threads REQUIRED)

add_executable(rafter_cli main.cpp engine.cpp)
target_link_libraries(rafter_cli PRIVATE rafter::rafter CLI11::CLI11 Threads::Threads)
set_target_properties(rafter_cli PROPERTIES OUTPUT_NAME rafter RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

include(GNUInstallDirs)
install(TARGETS rafter_cli RUNTIME DESTINATION "${CMAKE_INSTALL_BINDIR}")
