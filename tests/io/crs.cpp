#include "rafter/io/crs.hpp"

#include <string>

#include "support/catch.hpp"

namespace rafter::test {

TEST_CASE("A reference system is known by its horizontal code, and named in full") {
  const auto [text, code, name] = GENERATE(table<std::string, int, std::string>({
      {"urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::7837", 25832, "EPSG:25832+7837"},
      {"urn:ogc:def:crs,crs:EPSG:6.12:27700,crs:EPSG:6.12:5701", 27700, "EPSG:27700+5701"},
      {"urn:ogc:def:crs,crs:OGC:1.3:CRS84,crs:EPSG::5703", 4326, "EPSG:4326+5703"},
      {"EPSG:25832+7837", 25832, "EPSG:25832+7837"},
      {"def/crs-compound?1=def/crs/EPSG/0/25832&2=def/crs/EPSG/0/7837", 25832, "EPSG:25832+7837"},
      {"ref/epsg/2263/proj4/", 2263, "EPSG:2263"},
      {"gml/srs/epsg.xml#4326", 4326, "EPSG:4326"},
      {R"({"properties":{"code":2056},"type":"EPSG"})", 2056, "EPSG:2056"},
      {R"(PROJCS["UTM 32",UNIT["metre",1,AUTHORITY["EPSG","9001"]],AUTHORITY["EPSG","25832"]])", 25832,
       "EPSG:25832"},
  }));
  CHECK(io::epsg_code(text) == code);
  CHECK(io::crs_name(text) == name);
}

TEST_CASE("A reference system with no code goes by its text") {
  for (const char* text : {"", "EPSG", "ESRI:102718", "EPSG:99999999999999999999",
                           R"(PROJCS["site",UNIT["metre",1,AUTHORITY["EPSG","9001"]]])"}) {
    CHECK(!io::epsg_code(text));
    CHECK(io::crs_name(text) == text);
  }
}

}  // namespace rafter::test
