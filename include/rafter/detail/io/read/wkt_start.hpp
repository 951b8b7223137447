#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "rafter/detail/io/read/geometry_type.hpp"
#include "rafter/detail/io/text/text_source.hpp"
#include "rafter/io/limits.hpp"

// Looks ahead to tell WKT from names, headers and comments. Nothing here but `skip_filler` moves the cursor.
namespace rafter::io::detail {

inline constexpr std::string_view csv_separators = ",;\t|";

[[nodiscard]] inline std::size_t end_of_word(text_source& source, std::size_t from) {
  return source.end_of_run(from, from + 32, is_letter);
}

/// What "Z", "M" or "ZM" announces.
struct wkt_tag {
  std::size_t ordinates = 0;  ///< 0 for any other word.
  bool has_measure = false;
};

[[nodiscard]] inline wkt_tag tag_of(std::string_view word) {
  if (same_word(word, "z")) return {3, false};
  return same_word(word, "m") || same_word(word, "zm") ? wkt_tag{2 + word.size(), true} : wkt_tag{};
}

struct wkt_keyword {
  const geometry_type* type = nullptr;
  wkt_tag tag;
};

/// A type, perhaps with its tag joined on, as in "POLYGONM".
[[nodiscard]] inline wkt_keyword keyword_at(text_source& source, std::size_t from) {
  const std::string_view word = source.view(from, end_of_word(source, from));
  for (std::size_t letters = 0; letters <= 2 && letters < word.size(); ++letters) {
    const wkt_tag tag = tag_of(word.substr(word.size() - letters));
    const geometry_type* type = find_geometry_type(word.substr(0, word.size() - letters));
    if (type != nullptr && (letters == 0 || tag.ordinates != 0)) return {type, tag};
  }
  return {};
}

/// Reads past the bracket, because "Polygon" and "Point (north)" are fair names.
[[nodiscard]] inline bool wkt_starts_at(text_source& source, std::size_t at) {
  if (source.has("srid=", at)) return true;
  if (keyword_at(source, at).type == nullptr) return false;
  const auto after_space = [&](std::size_t from) { return source.end_of_run(from, from + 1024, is_space); };
  at = after_space(end_of_word(source, at));
  if (const std::size_t end = end_of_word(source, at); tag_of(source.view(at, end)).ordinates != 0) {
    at = after_space(end);
  }
  if (source.has("empty", at)) return true;
  if (source.peek(at) != '(') return false;
  at = after_space(at + 1);
  return is_among(source.peek(at), "()+-.0123456789") || source.has("empty", at) ||
         keyword_at(source, at).type != nullptr;
}

[[nodiscard]] inline bool ends_srid(std::string_view text) {
  while (!text.empty() && (is_digit(text.back()) || text.back() == '-')) text.remove_suffix(1);
  return text.size() >= 5 && same_word(text.substr(text.size() - 5), "srid=");
}

struct wkt_in_line {
  std::size_t at = 0;
  bool quoted = false;
  bool after_text = false;
};

/// The first WKT on the line that starts `from` ahead, at the line's start or after one of `separators`.
[[nodiscard]] inline std::optional<wkt_in_line> find_wkt_in_line(text_source& source, std::size_t from,
                                                                 std::string_view separators) {
  wkt_in_line found;
  bool field_starts = true;
  bool in_brackets = false;
  for (found.at = from; found.at - from <= limits::longest_prefix; ++found.at) {
    const int c = source.peek(found.at);
    if (ends_line(c)) break;
    if (is_among(c, separators) && !(c == ';' && ends_srid(source.view(from, found.at)))) {
      field_starts = true;
      found.quoted = false;
    } else if (c == '"' && field_starts) {
      found.quoted = true;
    } else if (!is_blank(c)) {
      // After a comma inside brackets comes a member of a collection, and no field.
      const bool is_member = in_brackets && !found.quoted && separators != "\t";
      if (field_starts && !is_member && wkt_starts_at(source, found.at)) return found;
      in_brackets =
          in_brackets ||
          (c == '(' && (is_digit(source.peek(found.at + 1)) || is_among(source.peek(found.at + 1), "(-")));
      field_starts = false;
      found.after_text = true;
    }
  }
  return std::nullopt;
}

[[nodiscard]] inline bool is_marked_as_comment(text_source& source, std::size_t from) {
  const std::size_t at = source.end_of_run(from, from + limits::longest_prefix, is_blank);
  return source.has("#", at) || source.has("//", at) || source.has("```", at);
}

/// Whether the line is blank, a comment or a code fence of Markdown.
[[nodiscard]] inline bool is_filler(text_source& source, std::size_t from,
                                    std::string_view separators = "\t") {
  // "#7" is a name if a separator and a geometry follow.
  if (is_marked_as_comment(source, from)) return !find_wkt_in_line(source, from, separators);
  return ends_line(source.peek(source.end_of_run(from, from + limits::longest_prefix, is_blank)));
}

/// The start of the first line with content, or an offset past the limit of looking ahead.
[[nodiscard]] inline std::size_t end_of_filler(text_source& source) {
  std::size_t at = 0;
  while (at < limits::longest_prefix && source.peek(at) != end_of_text && is_filler(source, at)) {
    at = source.end_of_run(at, limits::longest_prefix, [](int c) { return c != '\n'; });
    if (source.peek(at) == '\n') ++at;
  }
  return at;
}

inline void skip_filler(text_source& source, std::string_view separators = "\t") {
  for (source.skip_byte_order_mark(); source.peek() != end_of_text && is_filler(source, 0, separators);
       source.skip_byte_order_mark()) {
    source.skip_line();
  }
}

}  // namespace rafter::io::detail
