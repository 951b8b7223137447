#pragma once

#include <algorithm>
#include <span>

#include "rafter/detail/merge/splicing_path.hpp"
#include "rafter/detail/predicates/parallel_predicates.hpp"

namespace rafter::detail {

/// Cycles of glued slabs, one after another. Each bounds a cell, whose arcs form no cycle.
struct cell_list {
  table<index> slabs;
  table<index> starts = table<index>(1);  ///< One more than there are cells.

  [[nodiscard]] index size() const { return count_of(starts) - 1; }
};

/// A stretch of `cell_list::slabs` within one cell.
struct chain {
  index begin;
  index end;
  bool is_whole_cell;

  [[nodiscard]] index size() const { return end - begin; }
  [[nodiscard]] chain left_half() const { return {begin, begin + size() / 2, false}; }
  [[nodiscard]] chain right_half() const { return {begin + size() / 2, end, false}; }
};

/// Builds partial roofs from those of their halves.
class roof_builder {
 public:
  roof_builder(const slab_set& all, const cell_list& cells, roof_editor& editor, predicates& tests)
      : order_(cells.slabs), context_{all, editor, tests}, path_(context_) {}

  void build(chain run) {
    if (run.size() > 2) {
      build(run.left_half());
      build(run.right_half());
    } else if (run.end + 2 * prefetch_lead < order_.size()) {
      for (index k = run.begin; k < run.end; ++k) prefetch_from(k + prefetch_lead);
    }
    if (run.size() > 1) merge_halves(run);
  }

  void merge_halves(chain run) { merge_at(run, run.right_half().begin); }

  /// Merges the partial roofs before and from position `middle`.
  void merge_at(chain run, index middle) {
    const index first = order_[run.begin];
    const index last = order_[run.end - 1];
    if (!run.is_whole_cell) {
      path_.merge(order_[middle - 1], order_[middle]);
    } else if (!path_.merge(order_[middle - 1], order_[middle], {first, last})) {
      // The cell is unbounded, and the path has gone off to infinity instead of to the first vertex.
      path_.merge(last, first);
    }
  }

 private:
  /// A cell that has been cut jumps about among the slabs.
  RAFTER_ALWAYS_INLINE void prefetch_from(index position) const {
    const slab& later = context_.slabs[order_[position + prefetch_lead]];
    prefetch(&later);
    prefetch(&later.joint);
    const slab& soon = context_.slabs[order_[position]];
    prefetch(&context_.tests.shapes().frames[soon.edge]);
    prefetch(&context_.roofs.face(order_[position]));
    if (soon.joint != none) prefetch(&context_.slabs.joints[soon.joint]);
  }

  std::span<const index> order_;
  merge_context context_;
  splicing_path path_;
};

/// Splits the cells into tasks of a bounded size, and lists the merges that join those up.
class merge_plan {
 public:
  table<chain> small_chains;
  table<index> task_starts = table<index>(1);  ///< Into `small_chains`.
  table<chain> large_chains;                   ///< Each after its halves.

  explicit merge_plan(const cell_list& cells) {
    for (index cell = 0; cell < cells.size(); ++cell) add({cells.starts[cell], cells.starts[cell + 1], true});
    if (task_starts.back() != count_of(small_chains)) task_starts.push_back(count_of(small_chains));
  }

  [[nodiscard]] index task_count() const { return count_of(task_starts) - 1; }
  [[nodiscard]] std::span<const chain> task(index number) const {
    return std::span(small_chains)
        .subspan(task_starts[number], task_starts[number + 1] - task_starts[number]);
  }

 private:
  /// In slabs: enough to repay handing a task to a thread, and few enough for large inputs to have many.
  static constexpr index task_size = 16384;

  void add(chain run) {
    if (run.size() > task_size) {
      add(run.left_half());
      add(run.right_half());
      large_chains.push_back(run);
      return;
    }
    small_chains.push_back(run);
    if (2 * (run.end - small_chains[task_starts.back()].begin) >= task_size)
      task_starts.push_back(count_of(small_chains));
  }
};

/// The roofs of all cells.
[[nodiscard]] inline partial_roofs build_roofs(const slab_set& all, const cell_list& cells, predicates& tests,
                                               work& job) {
  partial_roofs roofs(all);
  const merge_plan plan(cells);
  table<arc_store> stores(plan.task_count());
  const auto run_tasks = [&](index begin, index end, predicates& own_tests) {
    for (index task = begin; task < end; ++task) {
      roof_editor editor(roofs, plan.task(task).front().begin, plan.task(task).back().end);
      roof_builder builder(all, cells, editor, own_tests);
      for (const chain& run : plan.task(task)) {
        for (index k = run.begin; k < run.end; ++k) roofs.faces[cells.slabs[k]].clear();
        builder.build(run);
      }
      stores[task] = editor.store();
    }
  };
  for_each_run(job, tests, plan.task_count(), run_tasks, 1);
  if (plan.large_chains.empty()) return roofs;
  roof_editor editor(roofs, 0, 0);
  for (const arc_store& each : stores) editor.absorb(each);
  roof_builder builder(all, cells, editor, tests);
  for (const chain& run : plan.large_chains) {
    builder.merge_halves(run);
    job.report(1);
  }
  return roofs;
}

}  // namespace rafter::detail
