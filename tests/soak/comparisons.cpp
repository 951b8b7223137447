#include "soak/comparisons.hpp"

#include <array>
#include <exception>
#include <optional>
#include <vector>

#include "rafter/detail/assembly/reduction.hpp"
#include "rafter/motorcycle_graph.hpp"
#include "rafter/verify.hpp"
#include "rafter/weighted.hpp"
#include "support/by_wavefront.hpp"
#include "support/same_offset.hpp"
#include "support/same_skeleton.hpp"

namespace rafter::test {
namespace {

skeleton by_default(const trial& given) { return straight_skeleton(given.input, given.settings); }

skeleton by_median_cuts(const trial& given) {
  options settings = given.settings;
  settings.cuts = cut_lines::median;
  return straight_skeleton(given.input, settings);
}

skeleton by_low_thresholds(const trial& given) {
  detail::reduction stages(given.input, given.settings);
  stages.racing = {0, given.neighbourhood_size, given.neighbourhood_size};
  stages.cutting.seed = given.cut_seed;
  stages.cutting.budget = given.cut_budget;
  stages.run_motorcycles();
  stages.cut_into_cells();
  return stages.finish();
}

/// It takes quadratic time or more, so large inputs keep to the usual race.
skeleton by_plain_race(const trial& given) {
  detail::reduction stages(given.input, given.settings);
  stages.racing.most_plain_pairs = 100'000;
  stages.run_motorcycles();
  stages.cut_into_cells();
  return stages.finish();
}

skeleton by_supplied_graph(const trial& given) {
  return straight_skeleton(given.input, induced_motorcycle_graph(given.input, given.settings),
                           given.settings);
}

skeleton by_mirror(const trial& given) { return straight_skeleton(mirrored(given.input), given.settings); }

skeleton by_weighted_engine(const trial& given) { return by_wavefront(given.input, given.settings); }

/// Trying all pairs takes quadratic time, so large inputs are let pass.
bool mixed_speeds_agree(const trial& given) {
  if (given.input.points().size() > 100) return true;
  random_source random(given.cut_seed);
  std::vector<double> speeds(given.input.points().size());
  for (double& speed : speeds) speed = std::array{0.0, 0.5, 1.0, 1.0, 2.0}.at(random.below(5));
  return agrees_with_all_pairs(given.input, speeds, given.settings);
}

struct route {
  const char* name;
  skeleton (*compute)(const trial&);
  view seen = view::direct;
};

constexpr route other_routes[] = {
    {"median cuts", by_median_cuts},       {"low thresholds", by_low_thresholds},
    {"plain race", by_plain_race},         {"supplied motorcycle graph", by_supplied_graph},
    {"mirror", by_mirror, view::mirrored}, {"weighted engine", by_weighted_engine},
};

std::optional<skeleton> unless_refused(skeleton (*compute)(const trial&), const trial& given) {
  try {
    return compute(given);
  } catch (const invalid_input&) {
    return std::nullopt;
  }
}

}  // namespace

std::string first_fault(const trial& given) {
  std::string step = "default";
  try {
    const std::optional<skeleton> expected = unless_refused(by_default, given);
    for (const route& each : other_routes) {
      step = each.name;
      const std::optional<skeleton> found = unless_refused(each.compute, given);
      if (found.has_value() != expected.has_value()) return step + ": only one of the two refuses the input";
      if (found && !same_skeleton(*expected, *found, each.seen)) return step + ": another skeleton";
    }
    if (!expected) return refused_by_all;
    step = "one-call offset";
    for (const double distance : telling_distances(*expected, 2)) {
      // The nodes of one side's skeleton and of both sides' can differ in their last digits. At the time of
      // an event, that decides whether the ends of a vanishing side round to one point or to two.
      options one_side = given.settings;
      one_side.side = distance > 0 ? side::outside : side::inside;
      if (!same_offset(offset(given.input, distance, given.settings),
                       offset(straight_skeleton(given.input, one_side), distance), distance))
        return step + ": other rings";
    }
    step = "mixed speeds";
    if (!mixed_speeds_agree(given)) return step + ": trying all pairs gives another skeleton";
    step = "verify";
    const verdict checked = verify(*expected, given.input, given.settings.side);
    return checked ? "" : step + ": " + checked.fault;
  } catch (const std::exception& thrown) {
    return step + " throws: " + thrown.what();
  }
}

}  // namespace rafter::test
