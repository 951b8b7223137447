#pragma once

// The parts of Bowers' reduction, one step at a time: slabs, cells, partial roofs and their merge.

#include <cstddef>
#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/hide_macros.inc"

#include "rafter/straight_skeleton.hpp"
#include "rafter/types/roof_parts.hpp"

namespace rafter {
namespace detail {
class workbench;
struct stored_roof;
}  // namespace detail

/// The roof of a chain of slabs of one cell. Each of its faces contains that of the final roof, and it has an
/// arc over each arc of the final roof between two of them. That of a whole cell is the final roof there.
class partial_roof {
 public:
  RAFTER_DECL partial_roof(std::shared_ptr<detail::workbench> bench, detail::stored_roof roof);

  [[nodiscard]] RAFTER_DECL std::size_t cell_index() const;
  /// The place of its first slab in the cell.
  [[nodiscard]] RAFTER_DECL std::size_t first() const;
  [[nodiscard]] RAFTER_DECL std::size_t slab_count() const;
  [[nodiscard]] RAFTER_DECL std::span<const roof_arc> arcs() const;
  /// The same roof with its faces and its border.
  [[nodiscard]] RAFTER_DECL const roof_surface& surface() const;

  friend RAFTER_DECL partial_roof merge(const partial_roof& left, const partial_roof& right);

 private:
  std::shared_ptr<detail::workbench> bench_;
  std::shared_ptr<const detail::stored_roof> roof_;
};

/// The partial roof of two chains of one cell, where `right` starts after the last slab of `left`. Linear
/// time.
[[nodiscard]] RAFTER_DECL partial_roof merge(const partial_roof& left, const partial_roof& right);

/// The slabs of an input, subdivided into cells. A simple polygon has one cell, and one slab for each edge.
class subdivision {
 public:
  RAFTER_DECL subdivision(detail::engine_input input, const options& settings);

  [[nodiscard]] std::span<const slab> slabs() const { return slabs_; }
  [[nodiscard]] std::span<const cell> cells() const { return cells_; }
  [[nodiscard]] std::span<const cut> cuts() const { return cuts_; }

  /// The partial roof of `count` slabs of a cell, from place `first` on.
  [[nodiscard]] RAFTER_DECL partial_roof roof_of(std::size_t cell_index, std::size_t first,
                                                 std::size_t count) const;

 private:
  std::shared_ptr<detail::workbench> bench_;
  std::vector<slab> slabs_;
  std::vector<cell> cells_;
  std::vector<cut> cuts_;
};

/// Everything up to the merges, for the side of the input that `settings` asks for.
template <class Kernel = deduced_kernel, skeleton_input<Kernel> Input>
[[nodiscard]] subdivision subdivide(Input&& input, const options& settings = {}) {
  using chosen = detail::chosen_kernel<Kernel, Input>;
  return {detail::read_coordinates<chosen>(detail::borrow_shape<chosen>(input)), settings};
}

}  // namespace rafter

#ifndef RAFTER_COMPILED
#include "rafter/detail/parts/parts.ipp"
#endif

#include "rafter/detail/restore_macros.inc"
