#pragma once

#include <optional>
#include <span>
#include <utility>

#include "rafter/detail/base/linkage.hpp"
#include "rafter/detail/input/engine_input.hpp"
#include "rafter/detail/motorcycle/race_plan.hpp"
#include "rafter/detail/predicates/node_definitions.hpp"
#include "rafter/detail/predicates/rational_source.hpp"
#include "rafter/detail/subdivision/cell.hpp"
#include "rafter/skeleton.hpp"

namespace rafter::detail {

/// One call of the paper's algorithm: the stages from an input to its skeleton, each of which leaves its
/// result for the next. The constructor checks the input.
struct reduction {
  engine_input input;
  work job;
  rational_source doubles;
  geometry shapes;
  predicates tests{shapes};
  boundary edges;
  track_table graph;
  std::optional<slab_set> slabs;
  race_plan racing;
  cut_plan cutting;
  subdivision parts;

  RAFTER_DECL reduction(engine_input given, const options& settings,
                        const work::phase_watcher* watcher = nullptr);
  /// Makes only a `bare_boundary`, which the stages cannot use before `complete_boundary`.
  struct bare {};
  RAFTER_DECL reduction(bare /*tag*/, engine_input given, const options& settings,
                        const work::phase_watcher* watcher = nullptr);
  reduction(const reduction&) = delete;
  reduction& operator=(const reduction&) = delete;
  ~reduction() = default;

  RAFTER_DECL void run_motorcycles();
  RAFTER_DECL void cut_into_cells();
  /// In place of `cut_into_cells`, for one ring.
  RAFTER_DECL void take_walks_as_cells();
  /// Fills the cells and joins their roofs. This uses the earlier stages up, to keep the peak of memory low.
  [[nodiscard]] RAFTER_DECL skeleton finish();

  [[nodiscard]] RAFTER_DECL node_row<double> rounded_node(const site& at, predicates& own_tests) const;
  [[nodiscard]] RAFTER_DECL point velocity_of(corner arms);

 private:
  /// It uses only the members before `edges`.
  [[nodiscard]] RAFTER_DECL boundary check_input(const options& settings);
};

}  // namespace rafter::detail

#ifndef RAFTER_COMPILED
#include "rafter/detail/assembly/reduction.ipp"
#endif
