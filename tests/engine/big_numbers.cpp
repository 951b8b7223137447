#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <utility>

#include "rafter/detail/numbers/double_double.hpp"
#include "rafter/detail/numbers/radical_sum.hpp"
#include "support/catch.hpp"
#include "support/generators/random.hpp"

namespace {

using rafter::big_integer;
using reference_integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

/// Limbs of all ones and all zeros are what carries and long division stumble over.
std::pair<big_integer, reference_integer> awkward_integer(rafter::test::random_source& random) {
  big_integer own;
  reference_integer reference;
  for (std::size_t limbs = random.below(10); limbs > 0; --limbs) {
    const std::uint64_t choices[] = {0, 1, ~std::uint64_t{0}, std::uint64_t{1} << 63U, random.bits()};
    const std::uint64_t limb = choices[random.below(5)];
    own = (own << 64) + limb;
    reference = (reference << 64U) + limb;
  }
  if (random.chance(0.5)) return {-own, -reference};
  return {own, reference};
}

bool agree(const big_integer& own, const reference_integer& reference) {
  return own == big_integer(reference.str());
}

}  // namespace

TEST_CASE("big integers agree with Boost's") {
  rafter::test::random_source random(1);
  for (int round = 0; round < 600; ++round) {
    const auto [a, x] = awkward_integer(random);
    const auto [b, y] = awkward_integer(random);
    const auto shift = static_cast<unsigned>(random.below(200));
    REQUIRE(agree(a + b, x + y));
    REQUIRE(agree(a - b, x - y));
    REQUIRE(agree(a * b, x * y));
    REQUIRE((a < b) == (x < y));
    REQUIRE(agree(abs(a) >> static_cast<int>(shift), abs(x) >> shift));
    REQUIRE(agree(abs(a) << static_cast<int>(shift), abs(x) << shift));
    const big_integer root = rafter::detail::floor_sqrt(abs(a));
    REQUIRE((root * root <= abs(a) && (root + 1) * (root + 1) > abs(a)));
    if (b.is_zero()) continue;
    REQUIRE(agree(a / b, x / y));
    REQUIRE(agree(a % b, x % y));
  }
  CHECK_THROWS_AS(big_integer("12a"), rafter::invalid_argument);
  CHECK_THROWS_AS(big_integer(1) / 0, rafter::invalid_argument);
}

TEST_CASE("the product of two doubles is kept whole") {
  using namespace rafter::detail;
  rafter::test::random_source random(2);
  const auto whole = [](double value) { return in_units(split_double(value), -150); };
  for (int round = 0; round < 2000; ++round) {
    const double a = random.chance(0.1) ? 2 - 0x1p-52 : random.between(1, 2);
    const double b = random.chance(0.1) ? 1 + 0x1p-26 : -random.between(1, 2);
    const double_double product = exact_product(a, b);
    REQUIRE((whole(product.high) + whole(product.low)) << 150 == whole(a) * whole(b));
  }
}

TEST_CASE("sums of roots have exact signs") {
  using rafter::detail::radical_sum;
  rafter::detail::radicand_list list;
  const auto root = [&](const big_integer& value) { return radical_sum::root(value, list); };
  const big_integer large("1000000000000000000000000000057");
  CHECK((root(8) + root(2) - root(18)).sign() == 0);
  CHECK((root(6) * root(10) - root(15) * radical_sum(2)).sign() == 0);
  CHECK((root(large * large * 3) - root(3) * radical_sum(large)).sign() == 0);
  CHECK((root(large * large * 3 + 1) - root(3) * radical_sum(large)).sign() == 1);
  // The second difference of a concave function: about -2.5e-46, among terms of 1e15.
  CHECK((root(large - 1) + root(large + 1) - root(large) * radical_sum(2)).sign() == -1);
}
