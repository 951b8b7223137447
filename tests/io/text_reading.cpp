#include <cstddef>
#include <istream>
#include <locale>
#include <sstream>
#include <string>
#include <string_view>

#include "samples.hpp"

namespace rafter::test {
namespace {

template <class Unit>
std::string bytes_of(std::basic_string_view<Unit> text, bool big_endian) {
  std::string bytes;
  for (const Unit unit : text) {
    for (std::size_t at = 0; at < sizeof(Unit); ++at) {
      bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof(Unit) - 1 - at : at));
    }
  }
  return bytes;
}

struct decimal_comma : std::numpunct<char> {
  [[nodiscard]] char do_decimal_point() const override { return ','; }
  [[nodiscard]] std::string do_grouping() const override { return "\1"; }
};

}  // namespace

TEST_CASE("Every Unicode encoding reads the same, whole or a byte at a time") {
  const bool big_endian = GENERATE(false, true);
  const std::size_t without_mark = GENERATE(0U, 1U);
  const std::u16string_view utf16 = u"\uFEFFZü\U0001F3E0\tPOLYGON((0 0,4 0,\r\n0 3,0 0))\r\n";
  const std::u32string_view utf32 = U"\uFEFFZü\U0001F3E0\tPOLYGON((0 0,4 0,\r0 3,0 0))";
  for (const std::string& bytes :
       {bytes_of(utf16.substr(without_mark), big_endian), bytes_of(utf32.substr(without_mark), big_endian),
        "\uFEFFZü\U0001F3E0\t" + triangle_wkt}) {
    check_outcomes(bytes, {named_triangle("Zü\U0001F3E0")});
    trickle slow(bytes);
    std::istream stream(&slow);
    CHECK(outcomes(stream) == outcomes(bytes));
  }
}

TEST_CASE("Lines are counted under every line end, and columns in characters") {
  check_outcomes(triangle_wkt + "\r\n\r\r\n\n\uFEFFäöü\tPOINT(1 2)",
                 {triangle_read, "!äöü line 5, column 5:"});
}

TEST_CASE("Text that is not Unicode is refused, not guessed") {
  const std::string name = GENERATE("Z\xFCrich", "\xC0\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80", "a\xE2\x82");
  const text_list found = outcomes(name + '\t' + triangle_wkt + '\n' + triangle_wkt);
  REQUIRE(found.size() == 2);
  CHECK(found[0].ends_with("is not valid Unicode; save the file as UTF-8"));
  CHECK(found[1] == triangle_read);
}

TEST_CASE("Shift JIS and half a UTF-16 character are refused") {
  CHECK(outcomes(triangle_feature("\x95\\\x8E")).at(0).ends_with("save the file as UTF-8"));
  const std::u16string lone_half = std::u16string{u'a', 0xD83C} + u"\tLINESTRING(0 0,1 1)";
  CHECK(outcomes(bytes_of<char16_t>(lone_half, false)).at(0).ends_with("save the file as UTF-8"));
}

TEST_CASE("A file of another kind gets one message") {
  check_outcomes(std::string("\x1F\x8B\x08\0\0\0\nabc\ndef", 14),
                 {"! line 1, column 1: this is a binary or compressed"});
  check_outcomes("<?xml version=\"1.0\"?>\n<kml>\n</kml>", {"! line 1, column 1: this is XML"});
  const std::string cure = "; read it with: ogr2ogr -f GeoJSON /vsistdout/ FILE | rafter ...";
  using namespace std::string_literals;
  for (const std::string& start :
       {"SQLite format 3\0"s, "fgb\3fgb\0"s, "\0\0\x27\n\0"s, "some other\nformat\1"s}) {
    const text_list found = outcomes(start + repeated("\x80\x02\n", 5'000));
    REQUIRE(found.size() == 1);
    CHECK(found[0].ends_with(cure));
  }
  check_outcomes("", {});
}

TEST_CASE("The reader takes no more from a pipe than the geometry in hand") {
  const std::string first =
      GENERATE(as<std::string>(), "a\t" + triangle_wkt + '\n', triangle_feature("a") + '\n');
  trickle slow(repeated(first, 3));
  std::istream stream(&slow);
  CHECK(io::reader(stream).next().value().attributes.name == "a");
  CHECK(slow.given() <= first.size());
}

TEST_CASE("A stream that fails is not taken for one that ends") {
  std::istream broken(nullptr);
  CHECK_THROWS_AS(io::reader(broken).next(), io::stream_error);
}

TEST_CASE("The locale changes nothing") {
  const std::locale before = std::locale::global(std::locale(std::locale::classic(), new decimal_comma));
  const text_list found = outcomes("LINESTRING(0.5 1000,2.25 3)");
  std::locale::global(before);
  CHECK(found == text_list{"MULTILINESTRING ((0.5 1000,2.25 3))"});
}

}  // namespace rafter::test
