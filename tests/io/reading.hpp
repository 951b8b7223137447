#pragma once

#include <cstddef>
#include <istream>
#include <sstream>
#include <streambuf>
#include <string>
#include <utility>
#include <vector>

#include "rafter/io/reader.hpp"
#include "rafter/io/wkt.hpp"

namespace rafter::test {

using text_list = std::vector<std::string>;

/// Gives its text a byte at a time, as a slow pipe may.
class trickle : public std::streambuf {
 public:
  explicit trickle(std::string text) : text_(std::move(text)) {}

  [[nodiscard]] std::size_t given() const { return given_; }

 private:
  int_type underflow() override {
    if (given_ == text_.size()) return traits_type::eof();
    char* const at = &text_[given_++];
    setg(at, at, at + 1);
    return traits_type::to_int_type(*at);
  }

  std::string text_;
  std::size_t given_ = 0;
};

template <io::planar_geometry Geometry>
std::string wkt_of(const Geometry& geometry, const std::string& name = {}) {
  std::ostringstream stream;
  io::write_wkt(stream, geometry, name);
  return stream.str().substr(0, stream.str().size() - 1);
}

/// A line for each geometry: its name and WKT, or "!", its name and the error.
inline text_list outcomes(std::istream& stream) {
  io::reader features(stream);
  for (text_list found;;) {
    try {
      const auto next = features.next();
      if (!next) return found;
      found.push_back(wkt_of(next->geometry, next->attributes.name));
    } catch (const io::read_error& fault) {
      found.push_back("!" + fault.name() + " " + fault.what());
    }
  }
}

inline text_list outcomes(const std::string& text) {
  std::istringstream stream(text);
  return outcomes(stream);
}

inline io::feature first_feature(const std::string& text) {
  std::istringstream stream(text);
  return io::reader(stream).next().value();
}

}  // namespace rafter::test
