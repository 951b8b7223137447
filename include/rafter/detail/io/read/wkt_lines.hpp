#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "rafter/detail/io/read/wkt_parser.hpp"
#include "rafter/detail/io/read/wkt_start.hpp"
#include "rafter/io/feature.hpp"

namespace rafter::io::detail {

/// Reads geometries that each start a line, or follow a name and a tab.
class wkt_lines {
 public:
  [[nodiscard]] static std::optional<feature> next(text_source& source, read_options wanted) {
    skip_filler(source);
    if (source.peek() == end_of_text) return std::nullopt;
    const text_place start = source.place();
    feature result;
    result.line = start.line;
    const std::string& name = result.attributes.name = take_name(source);
    wkt_parser parser(source, result, wanted);
    try {
      if (!is_utf8(name)) throw not_unicode(start, name);
      if (ends_line(source.peek())) throw source.expected("a geometry after the name");
      const bool quoted = source.skip_if('"');
      parser.parse();
      source.skip_while(is_blank);
      if (quoted && !source.skip_if('"')) throw source.expected("a closing quote");
      source.skip_while([](int c) { return is_blank(c) || c == ';' || c == ','; });
      if (!ends_line(source.peek())) throw source.expected("the end of the line after the geometry");
    } catch (const read_error& fault) {
      parser.skip_rest();
      throw read_error(fault.place(), fault.cause(), name);
    }
    source.skip_if('\n');
    return result;
  }

 private:
  [[nodiscard]] static std::string take_name(text_source& source) {
    source.skip_while(is_blank);
    const std::size_t end = end_of_name(source);
    std::string name(trimmed(source.view(0, end)));
    source.skip(end);
    source.skip_while(is_blank);
    return name;
  }

  /// Where no WKT is in sight the first tab ends the name, so that the error points at what follows it.
  [[nodiscard]] static std::size_t end_of_name(text_source& source) {
    if (const auto found = find_wkt_in_line(source, 0, "\t")) {
      const std::size_t tab = source.view(0, found->at).rfind('\t');
      return tab == std::string_view::npos ? 0 : tab;
    }
    const std::size_t end =
        source.end_of_run(0, limits::longest_prefix, [](int c) { return c != '\t' && c != '\n'; });
    return source.peek(end) == '\t' ? end : 0;
  }
};

}  // namespace rafter::io::detail
