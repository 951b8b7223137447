#include <cmath>
#include <ostream>
#include <sstream>
#include <string>
#include <vector>

#include "rafter/io/geojson.hpp"
#include "rafter/io/obj.hpp"
#include "rafter/io/stl.hpp"
#include "rafter/io/svg.hpp"
#include "samples.hpp"
#include "support/shapes.hpp"

// Skeletons are written in the tests of the program, so that these do not compile the engine.
namespace rafter::test {
namespace {

const std::vector<polygon> holed_triangle{{{{0, 0}, {9, 0}, {0, 9}}, {{{1, 1}, {1, 2}, {2.5, 1}}}}};
const mesh one_facet{{{0, 0, 0}, {2, 0, 0}, {0, 2, 0}}, {{{0, 1, 2}, surface_kind::flat_top, {}}}};
const std::string hostile_name = "a\"\\\n\t</g> &#\x1B\xFF";

std::string written(std::invocable<std::ostream&> auto write) {
  std::ostringstream stream;
  write(stream);
  return stream.str();
}

std::string svg_of(const std::vector<io::svg_picture>& pictures,
                   io::svg_layout layout = io::svg_layout::sheet) {
  return written([&](std::ostream& stream) { io::write_svg(stream, pictures, layout); });
}

bool holds(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

}  // namespace

TEST_CASE("WKT closes rings and keeps a name on its line") {
  CHECK(wkt_of(holed_triangle) == "MULTIPOLYGON (((0 0,9 0,0 9,0 0),(1 1,1 2,2.5 1,1 1)))");
  CHECK(wkt_of(std::vector<polygon>(), "a\tb\nc") == "a\\tb\\nc\tMULTIPOLYGON EMPTY");
  CHECK(wkt_of(std::vector<centre_line>{{{1, 1, 1}, {3, 1, 0.5}}, {{7, 8, 9}}}) ==
        "MULTILINESTRING Z ((1 1 1,3 1 0.5),(7 8 9,7 8 9))");
}

TEST_CASE("GeoJSON carries attributes through") {
  const io::attributes about{"7", "7", {{"k\"", "[1.10]"}}, R"({"type":"name"})"};
  const auto layout = GENERATE(io::geojson_layout::collection, io::geojson_layout::lines);
  const std::string text = written([&](std::ostream& stream) {
    io::geojson_writer writer(stream, layout);
    writer.write(holed_triangle, about);
    writer.write(graph_of({{{0, 1}, {2, 3}}}), {.name = hostile_name});
    writer.finish();
  });
  CHECK(first_feature(text).attributes == about);
  CHECK(outcomes(text) ==
        text_list{wkt_of(holed_triangle, "7"), wkt_of(graph_of({{{0, 1}, {2, 3}}}), hostile_name)});
  CHECK(holds(text, R"({"type":"Feature","properties":{"name":"a\"\\\n\t</g> &#\u001b)"
                    "\uFFFD"
                    R"("},"geometry":{"type":"MultiLineString","coordinates":[[[0,1],[2,3]]]}})"));
}

TEST_CASE("A collection of nothing is still GeoJSON") {
  CHECK(written([](std::ostream& stream) { io::geojson_writer(stream).finish(); }) ==
        "{\"type\":\"FeatureCollection\",\"features\":[\n\n]}\n");
}

TEST_CASE("OBJ numbers vertices through the file, and a name cannot add to it") {
  const std::string vertices = "v 0 0 0\nv 2 0 0\nv 0 2 0\n";
  CHECK(written([](std::ostream& stream) {
          io::obj_writer writer(stream);
          writer.write(one_facet, "my house #2\\");
          writer.write(one_facet, "b\nv 1 1 1");
        }) == "o my house _2_\n" + vertices + "f 1 2 3\no b_v 1 1 1\n" + vertices + "f 4 5 6\n");
}

TEST_CASE("STL has unit normals and a name of one word") {
  CHECK(
      written([](std::ostream& stream) { io::write_stl(stream, one_facet, "a b\nendsolid"); }) ==
      "solid a_b_endsolid\nfacet normal 0 0 1\n outer loop\n  vertex 0 0 0\n  vertex 2 0 0\n  vertex 0 2 0\n"
      " endloop\nendfacet\nendsolid a_b_endsolid\n");
}

TEST_CASE("SVG is the same at any scale and place, with y upward") {
  const auto picture_at = [](double scale, double shift) {
    const shape box = polygon_of({{{0, 0}, {4, 0}, {4, 3}, {0, 3}}});
    const auto move = [=](point at) { return point{at.x * scale + shift, at.y * scale + shift}; };
    return svg_of({io::svg_picture().add(mapped(box, move))});
  };
  CHECK(holds(picture_at(1, 0), "d=\"M35.152,732.136 "));
  CHECK(picture_at(std::ldexp(1, -300), 0) == picture_at(1, 0));
  CHECK(picture_at(std::ldexp(1, 300), 0) == picture_at(1, 0));
  CHECK(picture_at(1, 5e6) == picture_at(1, 0));
}

TEST_CASE("SVG has a tile for each picture, or one frame for all") {
  const std::vector<io::svg_picture> pictures{io::svg_picture(hostile_name).add(holed_triangle),
                                              io::svg_picture("none"),
                                              io::svg_picture("line").add(graph_of({{{0, 0}, {9, 0}}}))};
  const std::string sheet = svg_of(pictures);
  CHECK(holds(sheet, R"(viewBox="0 0 1000 1048")"));
  CHECK(holds(sheet, ">a&#34;\\\\n\\t&#60;/g&#62; &#38;#\\u001b\uFFFD</text>"));
  CHECK(holds(svg_of(pictures, io::svg_layout::map), R"(viewBox="0 0 1000 1000")"));
  CHECK(svg_of({}).ends_with("</svg>\n"));
}

TEST_CASE("SVG clips what lies far outside the shape") {
  const std::string text = svg_of(
      {io::svg_picture().add(holed_triangle).add(std::vector<centre_line>{{{4.5, 4.5, 0}, {1e30, 4.5, 1}}})});
  CHECK(holds(text, R"(d="M500,500 1000,500")"));
}

TEST_CASE("A writer reports what it cannot write") {
  std::ostream broken(nullptr);
  CHECK_THROWS_AS(io::write_wkt(broken, holed_triangle), io::stream_error);
  CHECK_THROWS_AS(wkt_of(graph_of({{{0, 0}, {std::nan(""), 1}}})), invalid_argument);
}

}  // namespace rafter::test
