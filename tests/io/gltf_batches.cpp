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

/// A file whose meshes share nodes as soon as there are two.
class shared_glb {
 public:
  explicit shared_glb(const std::vector<mesh>& meshes) {
    std::ostringstream stream;
    io::glb_writer writer(stream);
    writer.set_most_nodes(1);
    for (std::size_t k = 0; k < meshes.size(); ++k)
      writer.write(meshes[k], {"house " + std::to_string(k), std::to_string(70 + k)});
    writer.finish();
    const std::string bytes = stream.str();
    const std::vector<std::uint32_t> header = words_of(bytes.substr(0, 20), 4);
    CHECK(header.at(2) == bytes.size());
    CHECK((28 + header.at(3)) % 8 == 0);
    json = bytes.substr(20, header.at(3));
    binary_ = bytes.substr(28 + json.size());
  }

  std::string json;

  static std::vector<std::uint32_t> words_of(const std::string& bytes, std::size_t size) {
    std::vector<std::uint32_t> words(bytes.size() / size);
    for (std::size_t at = 0; at < bytes.size(); ++at)
      words.at(at / size) |= std::uint32_t{static_cast<unsigned char>(bytes[at])} << 8 * (at % size);
    return words;
  }

  [[nodiscard]] std::size_t number_after(const std::string& key, std::size_t from = 0) const {
    return std::stoul(json.substr(json.find(key, from) + key.size(), 20));
  }

  [[nodiscard]] std::string view(std::size_t number) const {
    std::size_t at = 0;
    for (std::size_t k = 0; k <= number; ++k) at = json.find(R"({"buffer":0)", at + 1);
    CHECK(number_after(R"("byteOffset":)", at) % 8 == 0);
    return binary_.substr(number_after(R"("byteOffset":)", at), number_after(R"("byteLength":)", at));
  }

  [[nodiscard]] std::vector<float> floats(const std::string& attribute) const {
    std::vector<float> values;
    for (const std::uint32_t word : words_of(view(number_after('"' + attribute + "\":")), 4))
      values.push_back(std::bit_cast<float>(word));
    return values;
  }

 private:
  std::string binary_;
};

mesh one_slope(double x, std::size_t vertex_count = 3) {
  mesh solid{{{x, 0, 0}, {x + 2, 0, 0}},
             {{{0, 1, static_cast<std::uint32_t>(vertex_count - 1)}, surface_kind::slope, {}}}};
  solid.vertices.resize(vertex_count, {x, 3, 5});
  return solid;
}

}  // namespace

TEST_CASE("Many meshes share a node in glTF, and each vertex leads to its name and id") {
  const shared_glb file({one_slope(5'500'000.125), {}, one_slope(5'500'010)});
  CHECK_THAT(file.json,
             Catch::Contains(R"("nodes":[{"name":"batch 0","translation":[5500928,0,0],"mesh":0}])") &&
                 Catch::Contains(R"("featureCount":2)") && Catch::Contains(R"("building","count":3)"));
  CHECK(file.floats("_FEATURE_ID_0") == std::vector<float>{0, 0, 0, 2, 2, 2});
  CHECK(file.floats("POSITION").at(0) == -927.875);
  CHECK(file.floats("POSITION").at(9) == -918);
  CHECK(shared_glb::words_of(file.view(file.number_after(R"("indices":)")), 2) ==
        std::vector<std::uint32_t>{0, 1, 2, 3, 4, 5});
  CHECK(file.view(file.number_after(R"("name":{"values":)")) == "house 0house 1house 2");
  const std::size_t ids = file.number_after(R"("id":{"values":)");
  CHECK(file.view(ids) == "707172");
  CHECK(shared_glb::words_of(file.view(ids + 1), 4) == std::vector<std::uint32_t>{0, 2, 4, 6});
}

TEST_CASE("A mesh of glTF with too many vertices for short indices has long ones") {
  const shared_glb file({one_slope(0, 65'536), one_slope(9)});
  CHECK(shared_glb::words_of(file.view(file.number_after(R"("indices":)")), 4) ==
        std::vector<std::uint32_t>{0, 1, 65'535});
  CHECK_THAT(file.json, Catch::Contains("batch 1") && Catch::Contains("5123") && Catch::Contains("5125"));
}

}  // namespace rafter::test
