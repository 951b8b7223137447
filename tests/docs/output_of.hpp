#pragma once

#include <iostream>
#include <sstream>
#include <string>

#include "support/catch.hpp"

namespace rafter::test {

/// What `program` writes to `std::cout`.
inline std::string output_of(void (*program)()) {
  std::ostringstream captured;
  struct restorer {
    std::streambuf* original;
    ~restorer() { std::cout.rdbuf(original); }
  };
  const restorer restore{std::cout.rdbuf(captured.rdbuf())};
  program();
  return captured.str();
}

}  // namespace rafter::test
