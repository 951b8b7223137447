// Any bytes give geometries and `read_error`s, the same however they arrive, and what is read can be
// written and read again unchanged.

#include <cstddef>
#include <cstdint>
#include <istream>
#include <optional>
#include <sstream>
#include <stdexcept>
#include <string>

#include "io/reading.hpp"
#include "rafter/io/geojson.hpp"

namespace {

using namespace rafter;

void require(bool holds, const char* what) {
  if (!holds) throw std::logic_error(what);
}

std::string geojson_of(const io::feature& found) {
  std::ostringstream stream;
  io::geojson_writer(stream, io::geojson_layout::lines).write(found.geometry, found.attributes);
  return stream.str();
}

void check_round_trips(const io::feature& found) {
  const std::string wkt = test::wkt_of(found.geometry);
  require(test::wkt_of(io::read_shape(wkt)) == wkt, "WKT changed on the way back");
  const std::string json = geojson_of(found);
  require(geojson_of(test::first_feature(json)) == json, "GeoJSON changed on the way back");
  require(io::detail::is_utf8(found.attributes.name), "a name is not UTF-8");
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  std::istringstream whole(text);
  io::reader features(whole);
  for (std::size_t count = 0;; ++count) {
    require(count <= size, "the reader does not move on");
    std::optional<io::feature> found;
    try {
      found = features.next();
    } catch (const io::read_error& fault) {
      require(io::detail::one_line(fault.what()) == fault.what(), "a message is not one line of UTF-8");
      continue;
    }
    if (!found) break;
    check_round_trips(*found);
  }
  test::trickle slow(text);
  std::istream in_pieces(&slow);
  require(test::outcomes(in_pieces) == test::outcomes(text), "the result depends on how the bytes arrive");
  return 0;
}
