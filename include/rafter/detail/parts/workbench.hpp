#pragma once

#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include "rafter/detail/merge/divide_and_conquer.hpp"
#include "rafter/detail/parts/roof_surface.hpp"

namespace rafter::detail {

/// A partial roof on its own, with arcs numbered from zero and faces in the order of its chain.
struct stored_roof {
  index cell = 0;
  chain run{};
  std::vector<roof_face> faces;
  std::vector<roof_arc> arcs;
  std::vector<rafter::roof_arc> described;
  roof_surface surface;
};

/// Builds and merges partial roofs one at a time, with the engine's own merge, for callers who want to see
/// them.
class workbench {
 public:
  explicit workbench(std::shared_ptr<reduction> stages)
      : stages_(std::move(stages)), scratch_(*stages_->slabs), numbers_(scratch_.arcs.size()) {}

  [[nodiscard]] const cell_list& cells() const { return stages_->parts.cells; }

  /// With no halves it builds the roof from its slabs, and with two it merges them.
  [[nodiscard]] stored_roof make(index cell, index begin, index end,
                                 std::span<const stored_roof* const> halves = {}) {
    const std::lock_guard lock(mutex_);
    const chain run{begin, end, begin == cells().starts[cell] && end == cells().starts[cell + 1]};
    for (index k = begin; k < end; ++k) scratch_.faces[cells().slabs[k]].clear();
    predicates tests(stages_->shapes);
    roof_editor editor(scratch_, 0, end - begin);
    roof_builder builder(*stages_->slabs, cells(), editor, tests);
    if (halves.empty()) {
      builder.build(run);
    } else {
      load(*halves[0], 0, editor);
      load(*halves[1], count_of(halves[0]->arcs), editor);
      builder.merge_at(run, halves[1]->run.begin);
    }
    return store({cell, run, {}, {}, {}, {}}, {*stages_->slabs, editor, tests});
  }

 private:
  static void renumber(std::span<index, 2> links, function_ref<index(index)> new_number) {
    for (index& each : links) each = each == none ? none : new_number(each);
  }

  /// A new editor hands out its arcs in order, so those of this roof get the numbers from `offset` on.
  void load(const stored_roof& roof, index offset, roof_editor& editor) const {
    const auto shifted = [offset](index number) { return number + offset; };
    for (const roof_arc& arc : roof.arcs)
      renumber((editor.push(arc.face[0], arc.face[1], arc.runs) = arc).previous, shifted);
    for (index k = 0; k < roof.run.size(); ++k)
      renumber((editor.face(cells().slabs[roof.run.begin + k]) = roof.faces[k]).last, shifted);
  }

  [[nodiscard]] stored_roof store(stored_roof roof, const merge_context& context) {
    for (index k = roof.run.begin; k < roof.run.end; ++k) {
      roof.faces.push_back(scratch_.faces[cells().slabs[k]]);
      for (index each = roof.faces.back().last[0]; each != none; each = scratch_.arcs[each].previous[0]) {
        const roof_arc& arc = scratch_.arcs[each];
        numbers_[each] = count_of(roof.arcs);
        roof.arcs.push_back(arc);
        if (arc.runs != course::stub) roof.described.push_back(describe_arc(*stages_, arc, context));
      }
    }
    const auto slabs = std::span(cells().slabs).subspan(roof.run.begin, roof.run.size());
    const std::size_t arc_places = context.roofs.store().unused;
    roof.surface = surface_builder::build(face_outliner(*stages_, context, slabs).outlines(arc_places), slabs,
                                          arc_places);
    const auto compact = [&](index number) { return numbers_[number]; };
    for (roof_face& face : roof.faces) renumber(face.last, compact);
    for (roof_arc& arc : roof.arcs) renumber(arc.previous, compact);
    return roof;
  }

  std::shared_ptr<reduction> stages_;
  std::mutex mutex_;
  partial_roofs scratch_;
  std::vector<index> numbers_;
};

}  // namespace rafter::detail
