#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <ranges>
#include <span>
#include <type_traits>
#include <vector>

#include "rafter/detail/base/describe.hpp"
#include "rafter/types/shape.hpp"

namespace rafter {
namespace detail::weighted {

template <class Value>
concept plain_number = std::is_arithmetic_v<std::remove_cvref_t<Value>>;

template <class Range>
concept number_range = std::ranges::input_range<Range> && plain_number<std::ranges::range_value_t<Range>>;

template <class Range>
concept range_of_number_ranges =
    std::ranges::input_range<Range> && number_range<std::ranges::range_reference_t<Range>>;

template <class Function, class... Arguments>
concept number_function =
    std::invocable<Function&, Arguments...> && plain_number<std::invoke_result_t<Function&, Arguments...>>;

}  // namespace detail::weighted

/// A number for each edge of an input: one for all, a flat range, a range for each ring or polyline, a
/// function of the `edge_id`, or a function of the edge's two points.
template <class Values>
concept edge_values =
    detail::weighted::plain_number<Values> || detail::weighted::number_range<Values> ||
    detail::weighted::range_of_number_ranges<Values> || detail::weighted::number_function<Values, edge_id> ||
    detail::weighted::number_function<Values, point, point>;

namespace detail::weighted {

/// The edges of an input, in the order of `face::edge_index`.
class edge_list {
 public:
  explicit edge_list(const shape& input) : input_(input) {}

  [[nodiscard]] std::size_t count_in(std::size_t part) const {
    const std::span<const point> points = input_.part(part);
    return points.size() -
           (!points.empty() && (input_.is_graph() || points.front() == points.back()) ? 1 : 0);
  }

  /// Calls `visit(edge, from, to)`.
  void for_each(std::invocable<edge_id, point, point> auto visit) const {
    for (std::size_t part = 0; part < input_.part_count(); ++part) {
      const std::span<const point> points = input_.part(part);
      for (std::size_t k = 0, count = count_in(part); k < count; ++k)
        visit(edge_id{part, k}, points[k], points[k + 1 < points.size() ? k + 1 : 0]);
    }
  }

  /// `noun` is what the caller gave, in the plural.
  template <edge_values Values>
  [[nodiscard]] std::vector<double> read(Values&& given, const char* noun) const {
    std::vector<double> values;
    values.reserve(input_.points().size());
    if constexpr (number_range<Values>) {
      for (const auto each : given) values.push_back(static_cast<double>(each));
      check_count(0, input_.part_count(), values.size(), noun);
    } else if constexpr (range_of_number_ranges<Values>) {
      std::size_t part = 0;
      for (auto&& list : given) {
        const std::size_t before = values.size();
        for (const auto each : list) values.push_back(static_cast<double>(each));
        if (part < input_.part_count()) check_count(part, part + 1, values.size() - before, noun);
        ++part;
      }
      if (part != input_.part_count()) refuse_list_count(part, noun);
    } else {
      for_each(
          [&](edge_id edge, point from, point to) { values.push_back(value_of(given, edge, from, to)); });
    }
    return values;
  }

  /// Refuses the first value that is not `allowed`. `rule` says which are.
  void check_each(std::span<const double> values, std::predicate<double> auto allowed,
                  const char* rule) const {
    const double* value = values.data();
    for_each([&](edge_id edge, point from, point /*to*/) {
      if (!allowed(*value++)) {
        message text;
        refuse<invalid_speed>(describe(text, edge) << " has " << value[-1] << ", but " << rule, from, {edge});
      }
    });
  }

 private:
  template <edge_values Values>
  [[nodiscard]] static double value_of(Values& given, edge_id edge, point from, point to) {
    if constexpr (plain_number<Values>) {
      return static_cast<double>(given);
    } else if constexpr (number_function<Values, edge_id>) {
      return static_cast<double>(given(edge));
    } else {
      return static_cast<double>(given(from, to));
    }
  }

  [[nodiscard]] point start_of(edge_id edge) const {
    return edge.part < input_.part_count() && edge.index < input_.part(edge.part).size()
               ? input_.part(edge.part)[edge.index]
               : point{};
  }

  message& describe(message& text, edge_id edge) const {
    return text << "edge " << edge.index << " of " << message::part{edge.part, input_.is_graph()} << " from "
                << start_of(edge);
  }

  void check_count(std::size_t first_part, std::size_t end_part, std::size_t given, const char* noun) const {
    std::size_t wanted = 0;
    edge_id named{first_part, 0};
    for (std::size_t part = first_part; part < end_part; ++part) {
      if (wanted <= given && count_in(part) > 0) named = {part, std::min(given - wanted, count_in(part) - 1)};
      wanted += count_in(part);
    }
    if (given == wanted) return;
    message text;
    text << "there are " << given << " " << noun << " for " << wanted << " edges: ";
    describe(text, named) << (given < wanted ? " has none" : " is the last");
    refuse<wrong_speed_count>(text, start_of(named), {named});
  }

  [[noreturn]] void refuse_list_count(std::size_t given, const char* noun) const {
    const std::size_t wanted = input_.part_count();
    const edge_id named{std::min(given, wanted - std::min<std::size_t>(wanted, 1)), 0};
    message text;
    text << "there are " << given << " lists of " << noun << " for " << wanted
         << (input_.is_graph() ? " lines: " : " rings: ");
    describe(text, named) << (given < wanted ? " has none" : " starts the last");
    refuse<wrong_speed_count>(text, start_of(named), {named});
  }

  const shape& input_;
};

}  // namespace detail::weighted
}  // namespace rafter
