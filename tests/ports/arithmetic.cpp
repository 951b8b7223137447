// The check with which every computation starts, alone, so that it compiles quickly under many flags.

#include <cstdio>

#include "rafter/detail/base/ieee_arithmetic.hpp"

int main() {
  try {
    rafter::detail::check_arithmetic();
  } catch (const rafter::error& refusal) {
    std::puts(refusal.what());
    return 1;
  }
}
