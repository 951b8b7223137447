#include <fcntl.h>
#include <unistd.h>
#include <algorithm>
#include <array>
#include <cstdlib>
#include <string>

#include "workspace.hpp"

namespace rafter::test {

TEST_CASE_METHOD(workspace, "the name after -o chooses the format") {
  const auto [command, file, start] = GENERATE(table<std::string, std::string, std::string>({
      {"skeleton", "a.SVG", "<svg "},
      {"skeleton", "a.json", R"({"name":"box")"},
      {"skeleton", "a.geojson", R"({"type":"FeatureCollection")"},
      {"skeleton -f wkt", "a.svg", "box\tMULTILINESTRING"},
      {"offset -d 1", "a.json", R"({"type":"FeatureCollection")"},
      {"offset -d 1", "a.ndjson", R"({"type":"Feature",)"},
      {"roof", "a.stl", "solid box"},
      {"roof", "a", "o box"},
  }));
  CHECK(output_of("rafter " + command + " box.wkt -o " + file).empty());
  CHECK(read(file).substr(0, start.size()) == start);
}

TEST_CASE_METHOD(workspace, "a run that fails leaves the old file, and no draft") {
  std::string boxes;
  for (int count = 0; count < 100; ++count) boxes += box_line;
  write("many.wkt", boxes);
  write("tie.wkt", bow_tie_line);
  write("old.json", "old");
  const auto [script, status, message] = GENERATE(table<std::string, int, std::string>({
      {"ulimit -f 1; rafter skeleton many.wkt -o old.json", 2, "cannot write old.json: File too large"},
      {"rafter skeleton tie.wkt -o old.json", 1, "old.json: not written"},
      {"rafter skeleton -o old.json", 1, "standard input: there is no geometry"},
      // More than a pipe holds goes in, so the program is at work by the time it is told to stop.
      {"mkfifo pipe; rafter skeleton pipe -o old.json & exec 3>pipe; yes '' | head -c 300000 >&3; kill $!; "
       "wait $!",
       143, ""},
  }));
  const outcome result = run(script);
  CHECK(result.status == status);
  CHECK(result.err.find(message) != std::string::npos);
  CHECK(read("old.json") == "old");
  CHECK(occurrences(output_of("ls -A"), ".rafter") == 0);
}

TEST_CASE_METHOD(workspace, "a replaced file keeps its mode and the links to it") {
  write("old.obj", "old");
  check_holds(
      output_of("chmod 640 old.obj; ln -s old.obj link.obj; rafter roof box.wkt -o link.obj; ls -l *.obj"),
      {"-rw-r-----", "link.obj -> old.obj"});
  CHECK(read("old.obj").starts_with("o box"));
}

TEST_CASE_METHOD(workspace, "the input is not written to, however it is named") {
  for (const std::string files : {"-o box.wkt < box.wkt", "box.wkt >> box.wkt",
                                  "/dev/stdin -o box.wkt < box.wkt", "box.wkt -o /dev/fd/3 3>> box.wkt"}) {
    const outcome result = run("rafter offset -d 1 " + files);
    CHECK(result.status == 2);
    check_holds(result.err, {"would replace the input"});
    CHECK(read("box.wkt") == box_line);
  }
}

TEST_CASE_METHOD(workspace, "an open descriptor is written where it stands") {
  write("log", "old\n");
  const std::string output = GENERATE(as<std::string>(), "/dev/fd/1 >> log", "/dev/stdout >> log",
                                      "/dev/stderr 2>> log", "/dev/fd/7 7>> log", "link >> log");
  CHECK(output_of("ln -s /dev/fd/1 link; rafter offset -d -1 box.wkt -o " + output).empty());
  CHECK(read("log") == "old\nbox\tMULTIPOLYGON EMPTY\n");
}

TEST_CASE_METHOD(workspace, "a failed write to standard output is reported") {
  if (access("/dev/full", W_OK) != 0) return;
  const outcome result = run("rafter skeleton box.wkt >/dev/full");
  CHECK(result.status == 2);
  CHECK(result.err == "rafter: cannot write standard output: No space left on device\n");
}

TEST_CASE_METHOD(workspace, "a line from a pipe is answered before the pipe closes") {
  CHECK(output_of("mkfifo ask answer; timeout 60 rafter offset -d -1 <ask >answer & exec 3>ask 4<answer; "
                  "cat box.wkt >&3; head -n 1 <&4") == "box\tMULTIPOLYGON EMPTY\n");
}

TEST_CASE_METHOD(workspace, "results that are held back from a file all come, as they do from a pipe") {
  const std::string piped =
      output_of("yes \"$(cat box.wkt)\" | head -n 2000 | tee many.wkt | rafter offset -d 1");
  CHECK(std::count(piped.begin(), piped.end(), '\n') == 2000);
  CHECK(output_of("rafter offset -d 1 many.wkt") == piped);
}

TEST_CASE_METHOD(workspace, "a long run shows progress on a terminal only") {
  const int terminal = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
  REQUIRE((terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0));
  const std::string device = ptsname(terminal);  // NOLINT(concurrency-mt-unsafe): one thread.
  const std::string slow_run = "(yes '' | head -c 300000; sleep 0.6; cat box.wkt) | rafter skeleton";
  CHECK(output_of(slow_run + " 2>" + device) == output_of(slow_run));
  std::array<char, 256> shown{};
  REQUIRE(::read(terminal, shown.data(), shown.size() - 1) > 0);
  close(terminal);
  CHECK(std::string(shown.data()).starts_with("\rrafter: "));
}

}  // namespace rafter::test
