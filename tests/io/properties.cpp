#include <cmath>
#include <optional>
#include <string>
#include <vector>

#include "rafter/io/properties.hpp"
#include "samples.hpp"

namespace rafter::test {

TEST_CASE("A property is found by name, as text or as a number") {
  const io::attributes about =
      first_feature(
          R"({"type":"Feature","properties":{"H":1,"h":7.5,"Floors":" 3 ","use":"caf\u00e9 \"A\"","gap":null,"list":[1, 2],"long":"7 m","odd":"inf"},"geometry":)" +
          triangle_json + "}")
          .attributes;
  CHECK(io::property_number(about, "h") == 7.5);
  CHECK(io::property_number(about, "floors") == 3);
  CHECK(io::property_text(about, "h") == "7.5");
  CHECK(io::property_text(about, "use") == "café \"A\"");
  CHECK(io::property_text(about, "list") == "[1,2]");
  CHECK(io::find_property(about, "gap")->json == "null");
  CHECK(io::find_property(about, "none") == nullptr);
  for (const char* key : {"gap", "none"}) CHECK(!io::property_text(about, key));
  for (const char* key : {"gap", "none", "use", "list", "long", "odd"})
    CHECK(!io::property_number(about, key));
}

TEST_CASE("A property may hold lists of numbers") {
  const auto lists_in = [](const std::string& json) {
    return io::property_lists({.properties = {{"k", json}}}, "k");
  };
  using lists = std::vector<std::vector<double>>;
  CHECK(lists_in("[1,2.5]") == lists{{1, 2.5}});
  CHECK(lists_in(R"(" [[[1], [2, 3]]] ")") == lists{{1}, {2, 3}});
  CHECK(std::isnan(lists_in("[null]").value().at(0).at(0)));
  for (const char* json : {"null", "3", "[1,[2]]", R"(["1"])", "[1e999]", R"("[1] 2")", R"("[1")"})
    CHECK(!lists_in(json));
}

}  // namespace rafter::test
