#include <string>

#include "workspace.hpp"

namespace rafter::test {
namespace {

TEST_CASE("centre-line draws tidy, single and smooth lines") {
  const workspace here;
  here.write("tee.wkt", "POLYGON((0 0,100 0,100 10,55 10,55 40,45 40,45 10,0 10,0 3,0 0))\n");
  here.write("bend.wkt", "POLYGON((0 0,40 0,40 40,30 40,30 10,0 10,0 0))\n");
  CHECK(occurrences(here.output_of("rafter centre-line tee.wkt --tidy"), "(") == 4);
  CHECK(occurrences(here.output_of("rafter centre-line tee.wkt --single"), "(") == 2);
  check_holds(here.output_of("rafter centre-line tee.wkt --single --extend"), {"((0 5 0,", "100 5 0))"});
  check_holds(here.output_of("rafter centre-line bend.wkt --tidy"), {"35 5 5"});
  CHECK(occurrences(here.output_of("rafter centre-line bend.wkt --tidy --smooth"), "35 5 5") == 0);
}

TEST_CASE("Tidy lines have a mitre limit unless one is given") {
  const workspace here;
  here.write("nick.wkt", "POLYGON((0 0,100 0,100 10,50.1 10,50.05 9,50 10,0 10,0 0))\n");
  const std::string tidy = "rafter centre-line nick.wkt --tidy";
  CHECK(here.output_of(tidy) == here.output_of(tidy + " --mitre-limit 1.5"));
  CHECK(here.output_of(tidy) != here.output_of(tidy + " --mitre-limit 100"));
}

}  // namespace
}  // namespace rafter::test
