// Calls that must not compile, one for each value of MISUSE.

#include <utility>
#include <vector>

#include "rafter/straight_skeleton.hpp"

struct place {
  double east;
  double north;
};

struct decimal {
  long cents;
};

struct half_a_kernel {
  using coordinate = decimal;
};

int main() {
#if MISUSE == 1
  const auto result = rafter::straight_skeleton(std::vector<place>());
#elif MISUSE == 2
  const auto result = rafter::straight_skeleton(std::vector<std::pair<decimal, decimal>>());
#elif MISUSE == 3
  const auto result = rafter::straight_skeleton<half_a_kernel>(std::vector<std::pair<decimal, decimal>>());
#elif MISUSE == 4
  const auto result =
      rafter::straight_skeleton<rafter::default_kernel>(std::vector<std::pair<decimal, decimal>>());
#else
  const auto result = rafter::straight_skeleton(std::vector<std::pair<int, int>>());
#endif
  return result.faces().empty() ? 0 : 1;
}
