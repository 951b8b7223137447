#include <exception>
#include <iostream>
#include <new>
#include <variant>

#include "arguments.hpp"
#include "pipeline.hpp"
#include "rafter/io/text.hpp"

int main(int count, char** words) {
  using namespace rafter::cli;
  std::ios::sync_with_stdio(false);  // Standard input is then read in blocks.
  try {
    const auto parsed = parse_arguments(count, words);
    if (const auto* status = std::get_if<exit_status>(&parsed)) return *status;
    return run(std::get<request>(parsed));
  } catch (const std::bad_alloc&) {
    std::cerr << "rafter: there is not enough memory\n";
  } catch (const std::exception& fault) {
    std::cerr << "rafter: " << rafter::io::one_line(fault.what()) << '\n';
  }
  return run_failed;
}
