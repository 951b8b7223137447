#pragma once

#include <sys/wait.h>

#include <cstddef>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <vector>

#include "support/catch.hpp"

namespace rafter::test {

inline const std::string box_line = "box\tPOLYGON((0 0,4 0,4 2,0 2,0 0))\n";
inline const std::string bow_tie_line = "tie\tPOLYGON((0 0,4 4,4 0,0 4,0 0))\n";

struct outcome {
  int status = 0;
  std::string out;
  std::string err;
};

/// A new folder in which to run the program as a user would. It holds box.wkt.
class workspace {
 public:
  workspace() {
    std::string name = (std::filesystem::temp_directory_path() / "rafter-test-XXXXXX").string();
    REQUIRE(mkdtemp(name.data()) != nullptr);
    folder_ = name;
    write("box.wkt", box_line);
  }
  workspace(const workspace&) = delete;
  workspace& operator=(const workspace&) = delete;
  ~workspace() { std::filesystem::remove_all(folder_); }

  void write(const std::string& name, const std::string& text) const {
    std::ofstream(folder_ / name) << text;
  }

  [[nodiscard]] std::string read(const std::string& name) const {
    std::ostringstream text;
    text << std::ifstream(folder_ / name).rdbuf();
    return text.str();
  }

  /// Runs a shell script in which `rafter` is the program under test.
  [[nodiscard]] outcome run(const std::string& script) const {
    const std::string tools = std::filesystem::path(RAFTER_PROGRAM).parent_path().string();
    const std::string command = "cd '" + folder_.string() + "' && PATH='" + tools + "':$PATH && (" + script +
                                ") </dev/null >out 2>err";
    const int status = std::system(command.c_str());  // NOLINT(concurrency-mt-unsafe): one thread.
    return {WEXITSTATUS(status), read("out"), read("err")};
  }

  /// The output of a run that must succeed in silence.
  [[nodiscard]] std::string output_of(const std::string& script) const {
    const outcome result = run(script);
    INFO(script);
    CHECK(result.err.empty());
    REQUIRE(result.status == 0);
    return result.out;
  }

 private:
  std::filesystem::path folder_;
};

inline std::size_t occurrences(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + part.size()))
    ++count;
  return count;
}

inline std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

/// The order of nodes, arcs and rings is not promised, so tests look for the parts.
inline void check_holds(const std::string& text, const std::vector<std::string>& parts) {
  for (const std::string& part : parts) {
    INFO(text.substr(0, 2000) << "\nshould hold " << part);
    CHECK(occurrences(text, part) > 0);
  }
}

}  // namespace rafter::test
