#include <string>

#include "workspace.hpp"

namespace rafter::test {

TEST_CASE_METHOD(workspace, "offset warns once of spikes, unless a mitre limit is given") {
  const std::string tooth = "POLYGON((0 0,20 0,20 10,10.001 10,10 10.05,10 10,0 10,0 0))\n";
  write("teeth.wkt", tooth + tooth);
  const outcome plain = run("rafter offset teeth.wkt -d 1,2");
  CHECK(plain.status == 0);
  CHECK(occurrences(plain.err, "--mitre-limit") == 1);
  check_holds(plain.out, {" 110.0"});
  CHECK(occurrences(output_of("rafter offset teeth.wkt -d 1 --mitre-limit 2"), " 110.0") == 0);
  CHECK(lines_of(output_of("rafter offset teeth.wkt -d -1")).size() == 2);
}

TEST_CASE_METHOD(workspace, "round corners are a mitre limit, and a bad limit is refused") {
  const std::string round = output_of("rafter offset box.wkt -d 1 --round");
  CHECK(occurrences(round, ",") == 32);
  CHECK(round == output_of("rafter offset box.wkt -d 1 --mitre-limit 1.005"));
  for (const std::string flags : {"--mitre-limit 1", "--mitre-limit x", "--round --mitre-limit 2"}) {
    const outcome refused = run("rafter offset box.wkt -d 1 " + flags);
    CHECK(refused.status == 2);
    check_holds(refused.err, {"--mitre-limit"});
  }
}

}  // namespace rafter::test
