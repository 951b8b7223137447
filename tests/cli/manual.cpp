#include <string>

#include "workspace.hpp"

namespace rafter::test {

TEST_CASE_METHOD(workspace, "the manual's commands on the samples run as written") {
  // Each command of the README, and each of the other pages that reads a sample, with its continuation lines.
  const std::string commands =
      output_of("ln -s '" RAFTER_SOURCE "/examples' . && mkdir build && ln -s '" RAFTER_PROGRAM
                "' build && cd '" RAFTER_SOURCE
                R"(' && sed -e :a -e '/\\$/{N;s/\\\n//;ba' -e '}' README.md docs/*.md |)"
                "grep -E '^(build/rafter |rafter .* examples/)'");
  CHECK(occurrences(commands, "build/rafter") >= 3);
  for (const std::string& command : lines_of(commands)) {
    const outcome result = run(command);
    INFO(command << '\n' << result.err);
    CHECK(((result.status == 0 && result.err.empty()) || occurrences(result.err, "was built without") == 1));
  }
}

}  // namespace rafter::test
