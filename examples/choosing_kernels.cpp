// A square has one inner node, and any other rectangle two. Which of the two a shape is depends on the
// numbers that its corners are given in.

#include <boost/rational.hpp>
#include <cstdint>
#include <iostream>
#include <rafter/rafter.hpp>
#include <vector>

struct ratio_kernel {
  using coordinate = boost::rational<int>;
  static rafter::fraction to_fraction(const coordinate& value) {
    return {value.numerator(), value.denominator()};
  }
};

template <class Number>
std::vector<rafter::basic_point<Number>> box(Number width, Number height) {
  return {{0, 1}, {width, 1}, {width, 1 + height}, {0, 1 + height}};
}

bool is_square(const char* numbers, const rafter::skeleton& result) {
  const std::size_t inner_nodes = result.nodes().size() - 4;
  std::cout << numbers << ": " << inner_nodes << " inner nodes\n";
  return inner_nodes == 1;
}

int main() {
  // Doubles take the default kernel. It is exact for the doubles given, and 1 + 1/3 has been rounded.
  const bool doubles = is_square("doubles", rafter::straight_skeleton(box(1.0 / 3, 1.0 / 3)));

  // A named kernel takes thirds as they are.
  const boost::rational<int> third(1, 3);
  const bool ratios = is_square("ratios", rafter::straight_skeleton<ratio_kernel>(box(third, third)));

  // 64-bit integers take rafter::wide_kernel, which sees a difference that doubles would lose.
  constexpr std::int64_t big = std::int64_t{1} << 60;
  const bool integers = is_square("integers", rafter::straight_skeleton(box(big + 1, big)));

  return !doubles && ratios && !integers ? 0 : 1;
}
