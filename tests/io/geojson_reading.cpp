#include <string>

#include "samples.hpp"

namespace rafter::test {

TEST_CASE("GeoJSON geometries are read in any key order") {
  for (const std::string& text : text_list{
           triangle_json,
           R"({ "coordinates" : [[[0,0,9],[4e0,0],[0,3.0,null]]], "bbox":[0,0,4,3], "TYPE":"polygon" })",
           R"({"type":"MultiPolygon","coordinates":[[],[[[0,0],[4,0],[0,3],[0,0]]]]})",
           R"({"type":"MultiPolygon","coordinates":[[[]],[[[0,0],[4,0],[0,3],[0,0]],[]]]})",
           R"({"geometries":[{"type":"Polygon","coordinates":[]},)" + triangle_json +
               R"(],"type":"GeometryCollection"})",
           R"({"geometry":)" + triangle_json + R"(,"properties":null,"type":"Feature"})",
           "\uFEFF// saved by hand\n" + triangle_json,
       }) {
    check_outcomes(text, {triangle_read});
  }
  check_outcomes(R"({"type":"LineString","coordinates":[[0,1],[2,3]]})", {"MULTILINESTRING ((0 1,2 3))"});
  check_outcomes(
      R"({"type":"MultiPolygon","coordinates":[[[[0,0],[9,0],[0,9]],[[1,1],[1,2],[2,1]]],[[[9,9],[8,9],[9,8]]]]})",
      {"MULTIPOLYGON (((0 0,9 0,0 9,0 0),(1 1,1 2,2 1,1 1)),((9 9,8 9,9 8,9 9)))"});
}

TEST_CASE("Features come from collections, arrays, lines and sequences") {
  const std::string a = triangle_feature("a");
  const std::string b = triangle_feature("b");
  const auto collection = [](const std::string& items) {
    return R"({"type":"FeatureCollection","features":[)" + items + "]}";
  };
  const text_list texts{
      collection(a + ",\n" + b),
      R"({"id":"all","features":[)" + a + ',' + b + R"(],"bbox":[0,0,4,3],"type":"FeatureCollection"})",
      collection(a) + collection("") + '\n' + collection(b),
      "[" + a + ',' + b + "]",
      "[" + collection(a) + ',' + b + "]",
      a + "\r\n\r\n" + b + '\n',
      '\x1E' + a + "\n\x1E" + b + '\n',
  };
  for (const std::string& text : texts) check_outcomes(text, {named_triangle("a"), named_triangle("b")});
}

TEST_CASE("Ids, properties and the reference system are kept") {
  const io::feature found = first_feature(
      R"({"crs": {"type": "name"}, "features": [{"type":"Feature", "id": 12345678901234567890123,
          "properties": {"t\u00e9": "\ud83c\udfe0\"\/", "deep": {"a": [1.10, true, {}, []]}, "gap": NaN},
          "geometry":)" +
      triangle_json + "}]}");
  CHECK(
      found.attributes ==
      io::attributes{"12345678901234567890123",
                     "12345678901234567890123",
                     {{"té", "\"\U0001F3E0\\\"/\""}, {"deep", R"({"a":[1.10,true,{},[]]})"}, {"gap", "null"}},
                     R"({"type":"name"})"});
}

TEST_CASE("The reference system is found wherever it stands") {
  const std::string crs = R"({"type":"name","properties":{"name":"urn:ogc:def:crs:EPSG::25832"}})";
  const std::string geometry = R"({"crs":)" + crs + ',' + triangle_json.substr(1);
  const std::string trailing =
      R"({"features":[)" + repeated(triangle_json + ',', 2'000) + triangle_json + R"(],"crs":)" + crs + '}';
  for (const std::string& text :
       {trailing, geometry, R"({"type":"Feature","geometry":)" + geometry + R"(,"crs":{}})",
        "SRID=25832;" + triangle_wkt, "id,wkt\n1,SRID=25832;" + triangle_wkt}) {
    CHECK(first_feature(text).attributes.crs == crs);
  }
  CHECK(outcomes(trailing).size() == 2'001);
  CHECK(first_feature(R"({"features":[)" + triangle_json + "]}" + trailing).attributes.crs.empty());
  CHECK(first_feature("SRID=0;" + triangle_wkt).attributes.crs.empty());
  for (const char* name : {"EPSG:25832", "urn:ogc:def:crs:EPSG:6.6:25832", "def/crs/epsg/0/25832"}) {
    CHECK(io::detail::crs_name(name) == io::detail::crs_name(crs));
  }
}

TEST_CASE("A faulty feature is named, and the rest of its collection is read") {
  const auto [geometry, message] = GENERATE(table<std::string, std::string>({
      {"null", "13: this feature has no geometry"},
      {R"({"type":"Point","coordinates":[1,2]})", "13: a Point has no skeleton"},
      {R"({"type":"Circle"})", "13: 'Circle' is not a type of GeoJSON"},
      {R"({"coordinates":[]})", "13: this object has no \"type\""},
      {R"({"type":"Polygon"})", "13: a Polygon needs the member \"coordinates\""},
      {R"({"type":"Polygon","coordinates":[[0,0],[4,0],[0,3]]})",
       "45: the coordinates of a Polygon are arrays 3 deep"},
      {R"({"type":"Polygon","coordinates":[[[0,0],[],[0,3]]]})", "53: a position has no numbers"},
      {R"({"type":"Polygon","coordinates":[[[0,0],[4],[0,3]]]})", "53: a position has 1 numbers"},
      {R"({"type":"Polygon","coordinates":[[[0,0],[4,5,0,5]]]})", "53: a position has 4 numbers"},
      {R"({"type":"Polygon","coordinates":[[[0,0],["4",0]]]})", "54: expected a number"},
      {R"({"type":"Polygon","coordinates":[[[0,0],[NaN,0]]]})", "54: the coordinate 'NaN'"},
      {R"({"type":"Polygon","coordinates":[[[0,0]],[4,0]]})", "54: this position is not nested as deep"},
      {R"({"type":"Polygon","coordinates":[],"coordinates":[]})", "62: an object has two geometries"},
  }));
  check_outcomes("{\"features\":[\n{\"geometry\":" + geometry + R"(,"id":"a","type":"Feature"},)" +
                     triangle_feature("b") + "]}",
                 {"!a line 2, column " + message, named_triangle("b")});
}

TEST_CASE("After broken JSON, reading goes on where the layout allows, and says what is lost") {
  const std::string cut = triangle_feature("a").substr(0, 95);
  const std::string b = triangle_feature("b");
  check_outcomes("[null," + b + "]", {"! line 1, column 2: expected a GeoJSON object", named_triangle("b")});
  check_outcomes(cut + '\n' + b, {"!a line 2, column 1: expected more coordinates", named_triangle("b")});
  check_outcomes("{\"features\":[\n  {\"id\":\"a\" oops},\n  " + b + "\n]}",
                 {"!a line 2, column 13: expected ',' or '}', found 'oops'", named_triangle("b")});
  check_outcomes(
      "{\"features\":[{oops}," + b + "]}",
      {"! line 1, column 15: expected a string in double quotes, found 'oops'; nothing after this is read"});
  check_outcomes("{\"features\":[" + b,
                 {named_triangle("b"), "! line 1, column 130: expected ',' or ']', found the end"});
}

TEST_CASE("JSON nested past the limit is refused") {
  for (const char* start : {R"({"properties":{"a":)", R"({"coordinates":)"}) {
    const text_list found = outcomes(start + repeated("[", 100'000) + '\n' + triangle_json);
    REQUIRE(found.size() == 2);
    CHECK(found[0].ends_with("nested deeper than the limit of 100 levels"));
    CHECK(found[1] == triangle_read);
  }
  for (const char* level : {R"({"geometries":[)", R"({"features":[)", R"({"geometry":)"}) {
    CHECK(outcomes(repeated(level, 10'000)).at(0).find("nested deeper than the limit") != std::string::npos);
  }
}

}  // namespace rafter::test
