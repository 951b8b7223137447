#include <bit>
#include <cfenv>
#include <cmath>
#include <optional>
#include <string>

#include "rafter/detail/base/decimal.hpp"
#include "rafter/straight_skeleton.hpp"
#include "support/catch.hpp"
#include "support/generators/random.hpp"
#include "support/shapes.hpp"

namespace rafter::test {
namespace {

std::string text_by_default(std::optional<double> value) {
  std::string text;
  if (value) detail::append_decimal(text, std::isnan(*value) ? std::nan("") : *value);
  return text;
}

TEST_CASE("Without <charconv>, doubles are written and read as with it") {
  random_source random(1);
  for (int trial = 0; trial < 20'000; ++trial) {
    const double value = trial % 2 == 0 ? std::bit_cast<double>(random.bits())
                                        : random.whole(-9999, 9999) * std::pow(10.0, random.whole(-12, 22));
    if (std::isnan(value)) continue;
    const std::string text = detail::by_c_library::decimal_text(value);
    REQUIRE(text == text_by_default(value));
    REQUIRE(detail::by_c_library::parse_decimal(text) == value);
  }
  for (int power = -1074; power <= 1023; ++power) {
    const double value = std::ldexp(1.0, power);
    REQUIRE(detail::parse_decimal(detail::by_c_library::decimal_text(value)) == value);
  }
  for (const double value : {0.0, -0.0, HUGE_VAL, -HUGE_VAL, std::nan("")})
    CHECK(detail::by_c_library::decimal_text(value) == text_by_default(value));
}

TEST_CASE("Without <charconv>, the same texts are numbers") {
  for (const char* text : {"",
                           "-",
                           ".",
                           "1.",
                           ".5",
                           "-.5e1",
                           "+1",
                           "--1",
                           "1e",
                           "1e+",
                           "1e+-2",
                           "1E-2",
                           "e5",
                           "1.2.3",
                           "1-2",
                           " 1",
                           "1,5",
                           "0x10",
                           "-0",
                           "0e999999999999999999999",
                           "1e999999999999999999999",
                           "1e309",
                           "1e-400",
                           "5e-324",
                           "INF",
                           "-Infinity",
                           "infinit",
                           "NaN",
                           "9007199254740993.00000000000000000001"}) {
    CAPTURE(text);
    CHECK(text_by_default(detail::by_c_library::parse_decimal(text)) ==
          text_by_default(detail::parse_decimal(text)));
  }
}

TEST_CASE("A directed rounding mode is refused by name") {
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    CHECK_THROWS_WITH(straight_skeleton(point_list{{0, 0}, {4, 0}, {0, 3}}),
                      "Rafter needs the rounding mode FE_TONEAREST: restore it with fesetround");
    std::fesetround(FE_TONEAREST);
  }
}

}  // namespace
}  // namespace rafter::test
