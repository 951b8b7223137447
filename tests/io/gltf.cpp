#include <bit>
#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>
#include <vector>

#include "rafter/io/gltf.hpp"
#include "support/catch.hpp"

namespace rafter::test {
namespace {

struct glb_file {
  std::string json;
  std::vector<std::uint32_t> words;
};

std::uint32_t word_at(const std::string& bytes, std::size_t at) {
  std::uint32_t word = 0;
  for (std::size_t byte = 4; byte-- > 0;) word = word << 8U | static_cast<unsigned char>(bytes.at(at + byte));
  return word;
}

glb_file glb_of(const std::vector<mesh>& meshes, const io::attributes& about = {}) {
  std::ostringstream stream;
  io::glb_writer writer(stream);
  for (const mesh& each : meshes) writer.write(each, about);
  writer.finish();
  const std::string bytes = stream.str();
  CHECK(bytes.starts_with(std::string("glTF\2\0\0\0", 8)));
  CHECK(word_at(bytes, 8) == bytes.size());
  glb_file file{bytes.substr(20, word_at(bytes, 12)), {}};
  CHECK(file.json.size() % 4 == 0);
  for (std::size_t at = 28 + file.json.size(); at < bytes.size(); at += 4)
    file.words.push_back(word_at(bytes, at));
  if (!file.words.empty()) CHECK(word_at(bytes, 20 + file.json.size()) == 4 * file.words.size());
  return file;
}

mesh lean_to(double x) {
  return {{{x, 0, 0}, {x + 2, 0, 0}, {x, 3, 5}},
          {{{0, 1, 2}, surface_kind::wall, {}}, {{2, 1, 0}, surface_kind::slope, {}}}};
}

}  // namespace

TEST_CASE("glTF has y upward, and a primitive for each material") {
  const glb_file file = glb_of({lean_to(0)}, {"a\"", "7", {{"use", "\"shed\""}}});
  REQUIRE(file.words.size() == 15);
  CHECK(std::bit_cast<float>(file.words[7]) == 5);
  CHECK(std::bit_cast<float>(file.words[8]) == -3);
  CHECK(std::vector(file.words.begin() + 9, file.words.end()) ==
        std::vector<std::uint32_t>{2, 1, 0, 0, 1, 2});
  for (const char* part : {R"({"name":"a\"","extras":{"use":"shed","id":7},"mesh":0})",
                           R"("indices":1,"material":0)", R"("indices":2,"material":1)",
                           R"("min":[0,0,-3],"max":[2,5,0])", R"("byteOffset":48,"byteLength":12)"}) {
    CHECK_THAT(file.json, Catch::Contains(part));
  }
}

TEST_CASE("glTF keeps the digits of a mesh a long way from zero") {
  const glb_file file = glb_of({lean_to(5'500'000.125)});
  CHECK(file.words == glb_of({lean_to(0)}).words);
  CHECK_THAT(file.json, Catch::Contains(R"("translation":[5500000.125,0,0])"));
}

TEST_CASE("glTF of nothing has no empty list") {
  for (const auto& meshes : {std::vector<mesh>(), std::vector<mesh>(1)}) {
    const glb_file file = glb_of(meshes);
    CHECK(file.words.empty());
    CHECK_THAT(file.json, !Catch::Contains("[]") && !Catch::Contains("buffer"));
  }
}

}  // namespace rafter::test
