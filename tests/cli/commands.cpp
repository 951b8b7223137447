#include <string>

#include "workspace.hpp"

namespace rafter::test {

TEST_CASE_METHOD(workspace, "skeleton prints nodes and faces") {
  const std::string json = output_of("rafter skeleton box.wkt");
  check_holds(json, {R"({"name":"box","nodes":[[)", "[0,0,0]", "[4,2,0]", "[1,1,1]", "[3,1,1]", "]]}\n"});
  CHECK(occurrences(json, "[") == 2 + 6 + 4);
  CHECK(output_of("rafter skeleton < box.wkt") == json);
  CHECK(output_of("cat box.wkt | rafter skeleton - --format json") == json);
  check_holds(output_of("rafter skeleton box.wkt --side outside"), {"[-1,-1,null]", "[1,1,null]"});
  check_holds(output_of("rafter skeleton box.wkt -f stats"), {R"({"name":"box","vertices":4,"seconds":)"});
}

TEST_CASE_METHOD(workspace, "skeleton writes arcs with time as Z, and cuts rays") {
  check_holds(output_of("rafter skeleton box.wkt -f wkt"),
              {"box\tMULTILINESTRING Z (", "(0 0 0,1 1 1)", "(4 2 0,3 1 1)"});
  check_holds(output_of("rafter skeleton box.wkt -f geojson"),
              {R"("properties":{"name":"box"})", "[[0,0,0],[1,1,1]]"});
  check_holds(output_of("rafter skeleton box.wkt -f wkt --side outside"), {"(0 0 0,-3.162277660168"});
}

TEST_CASE_METHOD(workspace, "offset grows, shrinks and takes many distances") {
  CHECK(output_of("rafter offset box.wkt --distance -1") == "box\tMULTIPOLYGON EMPTY\n");
  const auto lines = lines_of(output_of("rafter offset -d -0.5,1 -d 0 box.wkt"));
  REQUIRE(lines.size() == 3);
  check_holds(lines[0], {"box@-0.5\tMULTIPOLYGON (((", "0.5 0.5", "3.5 1.5"});
  check_holds(lines[1], {"box@1\t", "-1 -1", "5 3"});
  check_holds(lines[2], {"box@0\t", "0 0", "4 2"});
  check_holds(output_of("echo 'LINESTRING(0 0,4 0)' | rafter offset -d 1"),
              {"1\tMULTIPOLYGON", "-1 -1", "5 1"});
}

TEST_CASE_METHOD(workspace, "offset keeps ids and properties, and adds its distance") {
  write("in.json", R"({"type":"Feature","id":7,"properties":{"distance":"far"},
                       "geometry":{"type":"Polygon","coordinates":[[[0,0],[4,0],[0,3]]]}})");
  CHECK(output_of("rafter offset in.json -d -5 -f geojsonl") ==
        R"({"type":"Feature","id":7,"properties":{"distance":"far","distance_":-5},)"
        R"("geometry":{"type":"MultiPolygon","coordinates":[]}})"
        "\n");
}

TEST_CASE_METHOD(workspace, "roof writes solids") {
  const std::string obj = output_of("rafter roof box.wkt");
  check_holds(obj, {"o box\n", "v 1 1 1\n", "v 3 1 1\n"});
  CHECK(occurrences(obj, "\nf ") == 8);
  check_holds(output_of("rafter roof box.wkt --max-height 0.5 --wall-height 2"),
              {"v 0 0 2\n", "v 0.5 0.5 2.5\n"});
  check_holds(output_of("rafter roof box.wkt --pitch 60 -f stl"), {"solid box\n", "vertex 1 1 1.7320508"});
}

TEST_CASE_METHOD(workspace, "centre-line prunes and extends") {
  check_holds(output_of("rafter centre-line box.wkt"), {"1 1 1", "3 1 1"});
  check_holds(output_of("rafter center-line box.wkt --extend"), {"0 1 0", "4 1 0"});
  const std::string tee = "echo 'POLYGON((0 0,20 0,20 2,11 2,11 4,9 4,9 2,0 2))' | rafter centre-line";
  CHECK(occurrences(output_of(tee), "10 3 1") == 1);
  CHECK(occurrences(output_of(tee + " --min-spur 3"), "10 3 1") == 0);
}

TEST_CASE_METHOD(workspace, "an empty geometry has empty results") {
  write("in.wkt", "POLYGON EMPTY");
  CHECK(output_of("rafter skeleton in.wkt") == "{\"name\":\"1\",\"nodes\":[],\"faces\":[]}\n");
  CHECK(output_of("rafter offset in.wkt -d 1") == "1\tMULTIPOLYGON EMPTY\n");
  CHECK(output_of("rafter centre-line in.wkt") == "1\tMULTILINESTRING Z EMPTY\n");
  CHECK(output_of("rafter roof in.wkt") == "o 1\n");
}

TEST_CASE_METHOD(workspace, "pictures have the layers asked for") {
  write("ell.wkt", "POLYGON((0 0,4 0,4 2,2 2,2 4,0 4))");
  check_holds(output_of("rafter skeleton ell.wkt -f svg"), {"\"outline\"", "\"ridge\"", "\"valley\""});
  check_holds(output_of("rafter skeleton ell.wkt -f svg --show motorcycles"), {"\"motorcycles\""});
  CHECK(occurrences(output_of("rafter offset ell.wkt -d 1 -f svg"), "\"ridge\"") == 0);
  check_holds(output_of("rafter offset ell.wkt -d 1 -f svg --show skeleton"), {"\"offset\"", "\"ridge\""});
  CHECK(occurrences(output_of("cat box.wkt ell.wkt | rafter centre-line -f svg"), "<text") == 2);
  CHECK(occurrences(output_of("cat box.wkt ell.wkt | rafter centre-line -f svg --map"), "<text") == 0);
}

TEST_CASE_METHOD(workspace, "a refused geometry keeps its place, and the run goes on") {
  write("in.wkt", bow_tie_line + "dot\x1B\tPOINT(1 2)\n" + box_line);
  const outcome result = run("rafter skeleton in.wkt");
  CHECK(result.status == 1);
  const auto lines = lines_of(result.out);
  REQUIRE(lines.size() == 3);
  check_holds(lines[0], {R"({"name":"tie","error":"line 1: )", "ring 0", "(2, 2)"});
  check_holds(lines[1], {R"({"name":"dot\u001b","error":"line 2, column 6: a Point has no skeleton)"});
  CHECK(lines[2] + '\n' == output_of("rafter skeleton box.wkt"));
  check_holds(result.err,
              {"rafter: in.wkt: tie: line 1: ", "rafter: in.wkt: dot\\u001b: line 2, column 6: "});
}

TEST_CASE_METHOD(workspace, "threads change neither the output nor the messages") {
  std::string text;
  for (int at = 1; at <= 2000; ++at) {
    text += "POLYGON((0 0," + std::to_string(at) + " 0,9 9,0 " + std::to_string(at % 7 + 1) + "))\n";
    if (at % 250 == 0) text += bow_tie_line + "POINT(0 0)\n";
  }
  // Repeated points make a geometry count as large, at no cost.
  text += "POLYGON((";
  for (int at = 0; at < 70'000; ++at) text += "0 0,";
  write("in.wkt", text + "4 0,0 3))\n" + box_line);
  for (const std::string command : {"rafter skeleton in.wkt", "rafter roof in.wkt"}) {
    const outcome alone = run(command);
    const outcome together = run(command + " --threads 3");
    CHECK(lines_of(alone.err).size() == 16);
    CHECK(together.status == 1);
    CHECK(together.out == alone.out);
    CHECK(together.err == alone.err);
  }
}

TEST_CASE_METHOD(workspace, "wrong arguments are explained") {
  const auto [arguments, message] = GENERATE(table<std::string, std::string>({
      {"", "Subcommands:"},
      {"skeletn box.wkt", "skeletn"},
      {"skeleton box.wkt --side left", "--side"},
      {"skeleton box.wkt --threads -1", "--threads: expected a whole number"},
      {"skeleton box.wkt -f obj", "use --format json|wkt|geojson|geojsonl|svg|stats"},
      {"skeleton box.wkt -o box.png", "the ending .png names no format"},
      {"skeleton box.wkt --map", "for the format svg"},
      {"offset box.wkt", "--distance is required"},
      {"offset box.wkt -d 1,nan", "found 'nan'"},
      {"offset box.wkt -d 1e200", "within the limits"},
      {"roof box.wkt --pitch 90", "--pitch: expected degrees above 0 and below 90"},
      {"roof box.wkt --max-height 2,5", "found '2,5'"},
      {"skeleton gone.wkt", "cannot read gone.wkt: No such file"},
      {"skeleton .", "cannot read .: Is a directory"},
      {"skeleton box.wkt -o ./box.wkt", "would replace the input"},
      {"skeleton box.wkt -o gone/box.svg", "cannot write gone/box.svg: No such file"},
  }));
  const outcome result = run("rafter " + arguments);
  CHECK(result.status == 2);
  CHECK(result.out.empty());
  check_holds(result.err, {message});
}

TEST_CASE_METHOD(workspace, "every example in the help runs") {
  std::size_t count = 0;
  for (const char* command : {"", "skeleton", "offset", "roof", "centre-line"}) {
    for (const std::string& line : lines_of(output_of("rafter " + std::string(command) + " --help"))) {
      if (!line.starts_with("  rafter ")) continue;
      const std::string copy_input = "set -- " + line + "; cp box.wkt $3; ";
      const outcome result = run(copy_input + line);
      CHECK((result.status == 0 || occurrences(result.err, "was built without") == 1));
      ++count;
    }
  }
  CHECK(count >= 10);
}

}  // namespace rafter::test
