#pragma once

// The parts of Bowers' reduction, one step at a time: slabs, cells, partial roofs and their merge.

#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "rafter/parts/workbench.hpp"
#include "rafter/straight_skeleton.hpp"

namespace rafter {

/// A part of the plane that holds no loose component, so that the merge for simple polygons fills it.
struct cell {
  /// The slabs round it, counter-clockwise, as places in `subdivision::slabs()`.
  std::vector<std::size_t> slabs;
};

/// A point on a ridge where cells part, along the descent paths in its two faces.
struct cut {
  roof_point place;
  std::array<std::size_t, 2> face_indices{};
};

/// The roof of a chain of slabs of one cell. Each of its faces contains that of the final roof, and it has an
/// arc over each arc of the final roof between two of them. That of a whole cell is the final roof there.
class partial_roof {
 public:
  partial_roof(std::shared_ptr<detail::workbench> bench, detail::stored_roof roof)
      : bench_(std::move(bench)), roof_(std::move(roof)) {}

  [[nodiscard]] std::size_t cell_index() const { return roof_.cell; }
  /// The place of its first slab in the cell.
  [[nodiscard]] std::size_t first() const { return roof_.run.begin - bench_->cells().starts[roof_.cell]; }
  [[nodiscard]] std::size_t slab_count() const { return roof_.run.size(); }
  [[nodiscard]] std::span<const roof_arc> arcs() const { return roof_.described; }
  /// The same roof with its faces and its border.
  [[nodiscard]] const roof_surface& surface() const { return roof_.surface; }

  friend partial_roof merge(const partial_roof& left, const partial_roof& right);

 private:
  std::shared_ptr<detail::workbench> bench_;
  detail::stored_roof roof_;
};

/// The partial roof of two chains of one cell, where `right` starts after the last slab of `left`. Linear
/// time.
[[nodiscard]] inline partial_roof merge(const partial_roof& left, const partial_roof& right) {
  if (left.bench_ != right.bench_ || left.roof_.cell != right.roof_.cell ||
      left.roof_.run.end != right.roof_.run.begin) {
    throw invalid_argument(
        "partial roofs merge only if the second one's chain follows the first one's in one cell");
  }
  const detail::stored_roof* const halves[] = {&left.roof_, &right.roof_};
  return {left.bench_, left.bench_->make(left.roof_.cell, left.roof_.run.begin, right.roof_.run.end, halves)};
}

/// The slabs of an input, subdivided into cells. A simple polygon has one cell, and one slab for each edge.
class subdivision {
 public:
  explicit subdivision(const std::shared_ptr<detail::reduction>& stages)
      : bench_(std::make_shared<detail::workbench>(stages)) {
    for (detail::index number = 0; number < stages->slabs->size(); ++number)
      slabs_.push_back(detail::describe_slab(*stages, number));
    const detail::cell_list& cells = stages->parts.cells;
    for (detail::index k = 0; k < cells.size(); ++k) {
      cells_.push_back({{cells.slabs.begin() + cells.starts[k], cells.slabs.begin() + cells.starts[k + 1]}});
    }
    for (const detail::ridge_cut& each : stages->parts.cuts.ridges) {
      cuts_.push_back({detail::rounded_point(*stages, each.place, stages->tests),
                       {(*stages->slabs)[each.face[0]].edge, (*stages->slabs)[each.face[1]].edge}});
    }
  }

  [[nodiscard]] std::span<const slab> slabs() const { return slabs_; }
  [[nodiscard]] std::span<const cell> cells() const { return cells_; }
  [[nodiscard]] std::span<const cut> cuts() const { return cuts_; }

  /// The partial roof of `count` slabs of a cell, from place `first` on.
  [[nodiscard]] partial_roof roof_of(std::size_t cell_index, std::size_t first, std::size_t count) const {
    const std::size_t size = cell_index < cells_.size() ? cells_[cell_index].slabs.size() : 0;
    if (count == 0 || first >= size || count > size - first)
      throw invalid_argument("the subdivision has no such chain of slabs");
    const auto begin = static_cast<detail::index>(bench_->cells().starts[cell_index] + first);
    return {bench_, bench_->make(static_cast<detail::index>(cell_index), begin,
                                 begin + static_cast<detail::index>(count))};
  }

 private:
  std::shared_ptr<detail::workbench> bench_;
  std::vector<slab> slabs_;
  std::vector<cell> cells_;
  std::vector<cut> cuts_;
};

namespace detail {

template <kernel Kernel>
[[nodiscard]] rafter::subdivision compute_parts(basic_shape<typename Kernel::coordinate> input,
                                                const options& settings) {
  struct kept {
    basic_shape<typename Kernel::coordinate> input;
    options settings;
    invocation<Kernel> call{input, settings};

    kept(basic_shape<typename Kernel::coordinate> given, options chosen)
        : input(std::move(given)), settings(std::move(chosen)) {}
  };
  const auto all = std::make_shared<kept>(std::move(input), settings);
  all->call.stages.run_motorcycles();
  all->call.stages.cut_into_cells();
  all->call.job.begin(phase::done);
  return rafter::subdivision({all, &all->call.stages});
}

}  // namespace detail

/// Everything up to the merges, for the side of the input that `settings` asks for.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] subdivision subdivide(Input&& input, const options& settings = {}) {
  using chosen = detail::chosen_kernel<Kernel, Input>;
  return detail::compute_parts<chosen>(detail::borrow_shape<chosen>(input), settings);
}

}  // namespace rafter
