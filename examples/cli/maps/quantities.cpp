#include "maps/quantities.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <initializer_list>
#include <numbers>
#include <utility>

#include "rafter/io/text.hpp"

namespace rafter::cli {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
constexpr std::string_view decimal_digits = "0123456789";
constexpr double foot = 0.3048;

/// Takes the first of `words` that `text` starts with, and the blanks after it.
bool take_word(std::string_view& text, std::initializer_list<std::string_view> words) {
  for (const std::string_view word : words) {
    if (!io::same_word(text.substr(0, word.size()), word)) continue;
    text = io::trimmed(text.substr(word.size()));
    return true;
  }
  return false;
}

/// A unit may be abbreviated with a full stop.
bool take_unit(std::string_view& text, std::initializer_list<std::string_view> names) {
  if (!take_word(text, names)) return false;
  if (text.starts_with('.') && text.find_first_of(decimal_digits) != 1) take_word(text, {"."});
  return true;
}

/// Whether the digits are grouped in threes by `mark`, as in "1,200,000".
bool is_grouped(std::string_view whole, char mark) {
  if (whole.starts_with('0') || whole.size() < 5 || whole.size() % 4 == 0) return false;
  for (std::size_t at = 0; at < whole.size(); ++at) {
    const bool fits =
        (whole.size() - at) % 4 == 0 ? whole[at] == mark : decimal_digits.find(whole[at]) != nowhere;
    if (!fits) return false;
  }
  return true;
}

std::string_view number_at_start(std::string_view text) {
  return text.substr(0, text.find_first_not_of("+-.,0123456789eE"));
}

/// Takes the number at the start of `text`, and the blanks after it. Its last point or comma is the decimal
/// one.
std::optional<double> take_number(std::string_view& text) {
  if (has_doubtful_comma(text)) return std::nullopt;
  std::string digits(number_at_start(text));
  text = io::trimmed(text.substr(digits.size()));
  if (const std::size_t mark = digits.find_last_of(".,"); mark != nowhere) {
    const char other = digits[mark] == '.' ? ',' : '.';
    if (is_grouped(std::string_view(digits).substr(0, mark), other)) std::erase(digits, other);
    std::ranges::replace(digits, ',', '.');
  }
  const std::optional<double> value = io::parse_number(digits);
  return value && std::isfinite(*value) ? value : std::nullopt;
}

/// A number, a fraction or both, as in "6 1/2".
std::optional<double> take_mixed_number(std::string_view& text) {
  const std::size_t slash = text.find('/');
  if (slash == nowhere || text.find_first_not_of("0123456789 ") != slash) return take_number(text);
  const double whole = text.find(' ') < slash ? take_number(text).value_or(-1) : 0;
  const double above = take_number(text).value_or(-1);
  const double below = take_word(text, {"/"}) ? take_number(text).value_or(-1) : -1;
  if (whole < 0 || above < 0 || above >= below) return std::nullopt;
  return whole + above / below;
}

bool take_inch_unit(std::string_view& text) { return take_unit(text, {"\"", "''", "inches", "inch", "in"}); }

/// What follows the unit of `feet`: nothing, or inches, whose own unit may be left out.
std::optional<double> feet_and_inches(double feet, std::string_view text) {
  if (text.empty()) return feet * foot;
  take_word(text, {"-", ",", "and"});
  const std::optional<double> inches = take_mixed_number(text);
  take_inch_unit(text);
  if (!inches || *inches < 0 || std::signbit(feet) || !text.empty()) return std::nullopt;
  return (feet + *inches / 12) * foot;
}

std::optional<double> in_metres(double value, std::string_view unit) {
  double metres = value;
  if (take_inch_unit(unit)) {
    metres = value / 12 * foot;
  } else if (take_unit(unit, {"feet", "foot", "ft", "'"})) {
    return feet_and_inches(value, unit);
  } else if (take_unit(unit, {"mm"})) {
    metres = value * 0.001;
  } else if (take_unit(unit, {"cm"})) {
    metres = value * 0.01;
  } else {
    take_unit(unit, {"metres", "meters", "metre", "meter", "m"});
  }
  return unit.empty() ? std::optional(metres) : std::nullopt;
}

std::optional<quantity> pitch_of(double rise, std::optional<quantity> run) {
  if (!run || !(run->value > 0)) return std::nullopt;
  return quantity{std::atan2(rise, run->value) / std::numbers::pi * 180};
}

/// Takes a character, or a byte of one, and gives its plain form.
std::string take_plain_form(std::string_view& text) {
  static constexpr std::pair<std::string_view, const char*> plain_forms[] = {
      {"\u00A0", " "}, {"\u2007", " "}, {"\u2009", " "}, {"\u202F", " "},  {"\u3000", " "},  {"\u200B", ""},
      {"\u2018", "'"}, {"\u2019", "'"}, {"\u2032", "'"}, {"\u201C", "\""}, {"\u201D", "\""}, {"\u2033", "\""},
      {"\u2013", "-"}, {"\u2212", "-"}, {"\u00BA", "°"}, {"\u02DA", "°"}};
  for (const auto& [form, plain] : plain_forms) {
    if (!text.starts_with(form)) continue;
    text.remove_prefix(form.size());
    return plain;
  }
  // The full-width digits and signs of East Asian text run in the order of ASCII.
  const bool is_wide = text.size() >= 3 && text.starts_with("\xEF\xBC");
  std::string plain(1, is_wide ? static_cast<char>(' ' + (text[2] & 0x3F)) : text.front());
  text.remove_prefix(is_wide ? 3 : 1);
  return plain;
}

/// "1 250,75" and "1'250.75" without the marks between their thousands.
std::string ungrouped(std::string_view text) {
  for (const char mark : {' ', '\''}) {
    std::string whole(
        io::trimmed(text.substr(0, text.find_first_not_of(std::string(decimal_digits) + mark))));
    if (!is_grouped(whole, mark)) continue;
    const std::string_view rest = text.substr(whole.size());
    std::erase(whole, mark);
    return whole += rest;
  }
  return std::string(text);
}

}  // namespace

std::string plain_spelling(std::string_view text) {
  std::string plain;
  while (!text.empty()) plain += take_plain_form(text);
  std::string_view inner = io::trimmed(plain);
  if (inner.size() > 2 && inner.starts_with("=\"") && inner.ends_with('"'))
    inner = inner.substr(2, inner.size() - 3);
  if (inner.starts_with('\'')) inner.remove_prefix(1);
  return ungrouped(io::trimmed(inner));
}

bool has_doubtful_comma(std::string_view text) {
  take_word(text, {"+", "-"});
  const std::string_view digits = number_at_start(text);
  return digits.size() < 8 && is_grouped(digits, ',');
}

std::optional<quantity> count_in(std::string_view text) {
  const std::optional<double> value = take_number(text);
  return value && text.empty() ? std::optional(quantity{*value}) : std::nullopt;
}

std::optional<quantity> length_in(std::string_view text) {
  const std::optional<double> value = take_number(text);
  if (!value) return std::nullopt;
  if (text.empty()) return quantity{*value};
  const std::optional<double> metres = in_metres(*value, text);
  return metres ? std::optional(quantity{*metres, true}) : std::nullopt;
}

std::optional<quantity> pitch_in(std::string_view text) {
  if (io::same_word(text, "flat")) return quantity{0};
  const std::optional<double> value = take_number(text);
  if (!value) return std::nullopt;
  if (text == "%") return pitch_of(*value, quantity{100});
  if (take_word(text, {":", "/", "in"})) return pitch_of(*value, count_in(text));
  take_unit(text, {"degrees", "degree", "deg", "°"});
  return text.empty() ? std::optional(quantity{*value}) : std::nullopt;
}

}  // namespace rafter::cli
