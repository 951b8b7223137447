#include <cstddef>
#include <memory>
#include <span>
#include <utility>

#include "rafter/detail/base/quiet_floats.hpp"
#include "rafter/detail/parts/workbench.hpp"
#include "rafter/parts.hpp"

namespace rafter {

RAFTER_DECL partial_roof::partial_roof(std::shared_ptr<detail::workbench> bench, detail::stored_roof roof)
    : bench_(std::move(bench)), roof_(std::make_shared<detail::stored_roof>(std::move(roof))) {}

RAFTER_DECL std::size_t partial_roof::cell_index() const { return roof_->cell; }
RAFTER_DECL std::size_t partial_roof::first() const {
  return roof_->run.begin - bench_->cells().starts[roof_->cell];
}
RAFTER_DECL std::size_t partial_roof::slab_count() const { return roof_->run.size(); }
RAFTER_DECL std::span<const roof_arc> partial_roof::arcs() const { return roof_->described; }
RAFTER_DECL const roof_surface& partial_roof::surface() const { return roof_->surface; }

RAFTER_DECL partial_roof merge(const partial_roof& left, const partial_roof& right) {
  const detail::quiet_floats quiet;
  if (left.bench_ != right.bench_ || left.roof_->cell != right.roof_->cell ||
      left.roof_->run.end != right.roof_->run.begin) {
    throw invalid_argument(
        "partial roofs merge only if the second one's chain follows the first one's in one cell");
  }
  const detail::stored_roof* const halves[] = {left.roof_.get(), right.roof_.get()};
  return {left.bench_,
          left.bench_->make(left.roof_->cell, left.roof_->run.begin, right.roof_->run.end, halves)};
}

RAFTER_DECL subdivision::subdivision(detail::engine_input input, const options& settings) {
  const detail::quiet_floats quiet;
  // The merges come after this call, when the caller's points may be gone. They report no progress.
  input.rounded = std::vector<point>(input.points.begin(), input.points.end());
  input.points = input.rounded;
  const auto stages = std::make_shared<detail::reduction>(std::move(input), settings);
  stages->run_motorcycles();
  stages->cut_into_cells();
  stages->job.begin(detail::phase::done);
  bench_ = std::make_shared<detail::workbench>(stages);
  for (detail::index number = 0; number < stages->slabs->size(); ++number)
    slabs_.push_back(detail::describe_slab(*stages, number));
  const detail::cell_list& cells = stages->parts.cells;
  for (detail::index k = 0; k < cells.size(); ++k)
    cells_.push_back({{cells.slabs.begin() + cells.starts[k], cells.slabs.begin() + cells.starts[k + 1]}});
  for (const detail::ridge_cut& each : stages->parts.cuts.ridges) {
    cuts_.push_back({detail::rounded_point(*stages, each.place, stages->tests),
                     {(*stages->slabs)[each.face[0]].edge, (*stages->slabs)[each.face[1]].edge}});
  }
}

RAFTER_DECL partial_roof subdivision::roof_of(std::size_t cell_index, std::size_t first,
                                              std::size_t count) const {
  const detail::quiet_floats quiet;
  const std::size_t size = cell_index < cells_.size() ? cells_[cell_index].slabs.size() : 0;
  if (count == 0 || first >= size || count > size - first)
    throw invalid_argument("the subdivision has no such chain of slabs");
  const auto begin = static_cast<detail::index>(bench_->cells().starts[cell_index] + first);
  return {bench_, bench_->make(static_cast<detail::index>(cell_index), begin,
                               begin + static_cast<detail::index>(count))};
}

}  // namespace rafter
