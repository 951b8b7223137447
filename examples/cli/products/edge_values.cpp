#include "products/edge_values.hpp"

#include <algorithm>
#include <cmath>

#include "rafter/io/properties.hpp"
#include "rafter/io/text.hpp"
#include "rafter/weighted.hpp"

namespace rafter::cli {
namespace {

std::vector<double> starts_of_edges(const shape& geometry) {
  const auto start_of = [&](edge_id edge) {
    return &geometry.part(edge.part)[edge.index] - geometry.points().data();
  };
  return values_of_edges(geometry, start_of);
}

}  // namespace

std::vector<double> measures_of_edges(const io::feature& input, const std::string& flag) {
  if (input.measures.size() != input.geometry.points().size())
    throw invalid_argument(flag +
                           " needs M values, as in POLYGON M ((0 0 1,...)), and this geometry has none");
  std::vector<double> values = starts_of_edges(input.geometry);
  for (double& each : values) each = input.measures[static_cast<std::size_t>(each)];
  return values;
}

bool has_list(const io::feature& input, const std::string& key) {
  return io::property_text(input.attributes, key).value_or("").find('[') != std::string::npos;
}

std::vector<double> listed_values(const io::feature& input, const std::string& key, double otherwise,
                                  const char* noun) {
  auto lists = io::property_lists(input.attributes, key);
  if (!lists) {
    throw invalid_argument("the property " + io::excerpt(key) + " must be a list of " + noun + ", but is " +
                           io::excerpt(io::property_text(input.attributes, key).value_or("")));
  }
  for (std::vector<double>& list : *lists)
    std::ranges::replace_if(
        list, [](double each) { return std::isnan(each); }, otherwise);
  return lists->size() == 1 ? values_of_edges(input.geometry, lists->front(), noun)
                            : values_of_edges(input.geometry, *lists, noun);
}

void store_as_measures(io::feature& input, const std::vector<double>& values) {
  const std::vector<double> starts = starts_of_edges(input.geometry);
  input.measures.assign(input.geometry.points().size(), 0);
  for (std::size_t edge = 0; edge < values.size(); ++edge)
    input.measures[static_cast<std::size_t>(starts[edge])] = values[edge];
}

}  // namespace rafter::cli
