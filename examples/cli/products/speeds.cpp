#include "products/speeds.hpp"

#include <cmath>
#include <cstddef>
#include <vector>

#include "engine.hpp"
#include "rafter/detail/io/read/json_scanner.hpp"
#include "rafter/detail/roof/buildings.hpp"
#include "rafter/io/properties.hpp"
#include "rafter/weighted.hpp"

namespace rafter::cli {
namespace {

namespace weighted = detail::weighted;

std::vector<double> speeds_of(const io::feature& input, const speed_request& wanted) {
  const shape& geometry = input.geometry;
  const weighted::edge_list edges(geometry);
  if (!wanted.from_measures) return edges.read(1, "speeds");
  if (input.measures.size() != geometry.points().size())
    throw invalid_argument(
        "--speeds m needs M values, as in POLYGON M ((0 0 1,...)), and this geometry has none");
  const auto measure_of = [&](edge_id edge) {
    return input
        .measures[static_cast<std::size_t>(&geometry.part(edge.part)[edge.index] - geometry.points().data())];
  };
  return edges.read(measure_of, "speeds");
}

/// One number, a list of numbers, or a list of such lists, however deep. The cell of a table holds it as
/// text.
class pitch_reader {
 public:
  pitch_reader(const io::feature& input, const std::string& key, double otherwise) : otherwise_(otherwise) {
    const std::string text = io::property_text(input.attributes, key).value_or("");
    if (io::detail::trimmed(text).empty()) return;
    const std::string fault = "the property " + io::detail::excerpt(key) +
                              " must be a list of pitches, but is " + io::detail::excerpt(text);
    io::detail::text_source source(text);
    io::detail::json_scanner scanner(source);
    try {
      if (scanner.peek() == '[') {
        read_list(scanner);
      } else {
        otherwise_ = read_pitch(scanner);
      }
    } catch (const error&) {
      throw invalid_argument(fault);
    }
    source.skip_while(io::detail::is_space);
    if (source.peek() >= 0) throw invalid_argument(fault);
  }

  [[nodiscard]] std::vector<double> pitches_of(const shape& geometry) const {
    const weighted::edge_list edges(geometry);
    if (lists_.empty()) return edges.read(otherwise_, "pitches");
    return lists_.size() == 1 ? edges.read(lists_.front(), "pitches") : edges.read(lists_, "pitches");
  }

 private:
  [[nodiscard]] double read_pitch(io::detail::json_scanner& scanner) const {
    const std::string word = scanner.read_value();
    const std::optional<double> pitch = word == "null" ? otherwise_ : io::detail::parse_number(word);
    if (!pitch) throw invalid_argument("no number");
    return *pitch;
  }

  void read_list(io::detail::json_scanner& scanner) {
    const std::size_t lists_before = lists_.size();
    std::vector<double> own;
    scanner.read_array(
        [&] { scanner.peek() == '[' ? read_list(scanner) : own.push_back(read_pitch(scanner)); });
    if (lists_.size() == lists_before) return lists_.push_back(std::move(own));
    if (!own.empty()) throw invalid_argument("numbers beside lists");
  }

  double otherwise_;
  std::vector<std::vector<double>> lists_;
};

}  // namespace

skeleton skeleton_of(const io::feature& input, const speed_request& wanted, const options& settings,
                     double horizon) {
  if (!wanted.changes_speeds()) return skeleton_of(input.geometry, settings);
  return weighted::skeleton_of(input.geometry, speeds_of(input, wanted), settings, wanted.rules, horizon);
}

mesh building_of(const io::feature& input, const speed_request& wanted, const roof_options& roof,
                 const options& settings) {
  const building_options style{roof.max_height, roof.wall_height, wanted.overhang, wanted.rules.slide_limit};
  const shape& footprint = input.geometry;
  if (wanted.gables) return pitched_roof(footprint, automatic_gables{roof.pitch_degrees}, style, settings);
  if (wanted.pitch_key) {
    const pitch_reader pitches(input, *wanted.pitch_key, roof.pitch_degrees);
    return pitched_roof(footprint, pitches.pitches_of(footprint), style, settings);
  }
  return weighted::building(footprint, roof.pitch_degrees, style, settings)
      .with_speeds(speeds_of(input, wanted));
}

}  // namespace rafter::cli
