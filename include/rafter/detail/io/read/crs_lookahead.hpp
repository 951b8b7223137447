#pragma once

#include <algorithm>
#include <cstddef>
#include <exception>
#include <istream>
#include <map>
#include <optional>
#include <string>

#include "rafter/detail/io/read/geojson_features.hpp"

namespace rafter::io::detail {

/// Finds the `crs` that follows the features of a collection before they are read, if the stream can seek.
class crs_lookahead {
 public:
  /// Call before anything is read.
  explicit crs_lookahead(std::streambuf* bytes) : bytes_(bytes), start_(seek(0, std::ios::cur)) {}

  /// Empty if that collection has none. Leaves the stream where it was.
  [[nodiscard]] std::string crs_after(std::size_t collection) {
    if (!found_) look();
    const auto entry = found_->find(collection);
    return entry == found_->end() ? "" : entry->second;
  }

 private:
  static constexpr std::streamoff tail_size = 65'536;

  /// Negative where the stream cannot seek, which some say by throwing.
  std::streamoff seek(std::streamoff offset, std::ios::seekdir from) {
    try {
      return bytes_ == nullptr ? -1 : std::streamoff(bytes_->pubseekoff(offset, from, std::ios::in));
    } catch (const std::exception&) {
      return -1;
    }
  }

  void look() {
    found_.emplace();
    const std::streamoff here = start_ < 0 ? -1 : seek(0, std::ios::cur);
    const std::streamoff end = here < 0 ? -1 : seek(0, std::ios::end);
    if (end < 0) return;
    if (tail_names_crs(end) && seek(start_, std::ios::beg) == start_) read_through();
    if (seek(here, std::ios::beg) != here) throw stream_error("the input cannot be read");
  }

  /// Spares most files the second pass.
  [[nodiscard]] bool tail_names_crs(std::streamoff end) {
    if (seek(std::max(start_, end - tail_size), std::ios::beg) < 0) return false;
    std::string tail(tail_size, '\0');
    bytes_->sgetn(tail.data(), tail_size);
    std::erase(tail, '\0');  // ASCII is then the same in UTF-16 and UTF-32.
    for (char& c : tail) c = static_cast<char>(to_lower(c));
    return tail.find("\"crs\"") != std::string::npos;
  }

  void read_through() {
    std::istream stream(bytes_);
    text_source source(stream);
    geojson_features features;
    for (bool more = true; more;) {
      try {
        more = features.next(source).has_value();
      } catch (const read_error&) {
        continue;  // The true pass reports it.
      }
    }
    found_ = features.trailing_crs();
  }

  std::streambuf* bytes_;
  std::streamoff start_;
  std::optional<std::map<std::size_t, std::string>> found_;
};

}  // namespace rafter::io::detail
