#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "rafter/detail/predicates/parallel_predicates.hpp"
#include "rafter/detail/subdivision/line_follower.hpp"

namespace rafter::detail {

/// Joins the loose components, from the rightmost on, each by a short line to one that is joined already.
/// Only where the line passes between components that are not yet joined is the roof cut.
class short_cuts {
 public:
  /// `loose` lists the walks from the right. `seed` picks the lines, on which the skeleton does not depend.
  short_cuts(cut_ledger& ledger, const table<index>& loose, track_segments tracks, std::uint32_t seed,
             std::uint64_t budget)
      : ledger_(ledger),
        edges_(ledger.edges),
        loose_(loose),
        tracks_(std::move(tracks)),
        ranks_(edges_.walks.size()),
        follower_(ledger, ledger.tests, tracks_, loose, ranks_, seed),
        budget_(budget),
        seed_(seed) {
    for (index k = 0; k < count_of(loose); ++k) ranks_[loose[k]] = k + 1;
    if (edges_.covers_infinity) outermost_ = loose.front();
  }

  /// Tries no more lines once the budget is spent. Each line that is tried costs some of it, so this ends.
  void join(work& job) {
    try_all_briefly(job);
    follower_.conflicts.weight = 1;
    for (const index walk : loose_) {
      const brief_try& tried = tries_[walk];
      const auto crossings = std::span(found_[tried.run]).subspan(tried.first, tried.count);
      // Only once the budget is spent can a line end at a walk that is not joined.
      if (!is_joined(walk) && !crossings.empty() &&
          ledger_.set_of(crossings.back().to) == cut_ledger::anchored)
        cut_at(crossings);
      persist(walk);
      job.tick(1);
    }
    ledger_.tests.counts().boxes += follower_.conflicts.spent;
  }

 private:
  using outcome = cross_section::outcome;

  /// At most this many walks go first and alone: enough to tune the index, without holding up the threads.
  static constexpr index sample_size = 128;
  /// The rest go in about this many runs, whatever the number of threads, so the same lines are drawn.
  static constexpr index usual_runs = 32;
  /// Each run sets up a follower with a flag for every edge, which takes some walks to repay.
  static constexpr index shortest_run = 256;
  /// Brief tries are cheap and each has fresh turns, so a few come before a line that may take any time.
  static constexpr int brief_rounds = 3;
  /// A line that escapes gains one part in this many of its shift, so a narrow target takes few tries.
  static constexpr int shift_parts = 4;
  /// Keeps the tangent of a line's turn well within the range of doubles.
  static constexpr int most_shift = 900;

  /// Some of `found_[run]`.
  struct brief_try {
    index run;
    index first;
    index count;
  };

  [[nodiscard]] bool is_joined(index walk) { return ledger_.set_of_walk(walk) == cut_ledger::anchored; }

  /// In the order of the walks, which suits the caches, and side by side. A sample goes first and alone,
  /// since it tunes the index of tracks.
  void try_all_briefly(work& job) {
    table<index> walks;
    walks.reserve(loose_.size());
    // Backward, since parts tend to be listed from the left, and a line is of no use until its goal is
    // joined.
    for (index walk = count_of(ranks_); walk-- > 0;) {
      if (ranks_[walk] != 0 && walk != outermost_) walks.push_back(walk);
    }
    const index count = count_of(walks);
    const index first_cut = add_cuts(ledger_.shapes, line_follower::ways * count);
    const index stride = count / sample_size + 1;
    const index run_length = std::max(count / usual_runs, shortest_run);
    tries_.resize(ranks_.size());
    found_.resize(count / run_length + 2);
    const auto try_one = [&](line_follower& follower, index k, index run, std::uint64_t budget) {
      const index first = count_of(follower.crossings);
      follower.try_briefly(walks[k], first_cut + line_follower::ways * k, budget);
      tries_[walks[k]] = {run, first, count_of(follower.crossings) - first};
    };
    follower_.conflicts.weight = stride;
    for (index k = 0; k < count; k += stride) try_one(follower_, k, 0, budget_);
    found_[0] = std::move(follower_.crossings);
    if (stride == 1) return;
    table<std::uint64_t> spent(found_.size());
    const auto try_run = [&](index begin, index end, predicates& tests) {
      const index run = begin / run_length + 1;
      line_follower follower(ledger_, tests, tracks_, loose_, ranks_, seed_ + run);
      for (index k = begin; k < end; ++k) {
        if (k % stride != 0) try_one(follower, k, run, budget_ / count * (end - begin));
      }
      found_[run] = std::move(follower.crossings);
      spent[run] = follower.conflicts.spent;
    };
    for_each_run(job, ledger_.tests, count, try_run, run_length);
    for (const std::uint64_t each : spent) follower_.conflicts.spent += each;
  }

  /// Tries line after line, until the walk is joined or the budget spent.
  void persist(index walk) {
    for (int tries = 0; tries < brief_rounds && !is_joined(walk) && follower_.conflicts.spent <= budget_;
         ++tries) {
      follower_.crossings.clear();
      follower_.try_briefly(walk, add_cuts(ledger_.shapes, line_follower::ways), budget_);
      cut_at(follower_.crossings);
    }
    cut_line line{follower_.vertex_of(walk), follower_.vertex_of(walk), 0, line_follower::wide_miss};
    while (!is_joined(walk)) {
      if (follower_.conflicts.spent > budget_) return;
      line = follower_.line_towards(line.from, line.toward, line.shift);
      follower_.crossings.clear();
      const outcome result = follower_.follow(add_cut(ledger_.shapes, ledger_.tests, line), walk, budget_);
      if (result == outcome::crossed) cut_at(follower_.crossings);
      if (result != outcome::escaped) continue;
      // The walk is in the unbounded face. Aim ever more closely at another one there.
      ensure(outermost_ != none, "a cut line leaves a bounded face");
      if (line.toward != line.from) line.shift += std::min(line.shift / shift_parts, most_shift - line.shift);
      line.toward = follower_.vertex_of(outermost_);
    }
    if (line.toward != line.from) outermost_ = walk;
  }

  /// At all crossings of one line or, if one is degenerate, at none: so each walk is either joined to an
  /// outer border or still alone.
  void cut_at(std::span<const roof_crossing> crossings) {
    const auto are_apart = [&](index a, index b) { return ledger_.set_of(a) != ledger_.set_of(b); };
    ridges_.clear();
    for (const roof_crossing& each : crossings) {
      if (each.kind != arc_kind::ridge || !are_apart(each.from, each.to)) continue;
      const auto found = ledger_.descend_from(each);
      if (!found) return;
      ridges_.push_back(*found);
    }
    for (const roof_crossing& each : crossings) {
      if (each.kind != arc_kind::ridge && are_apart(each.from, each.to)) ledger_.add_valley(each);
    }
    for (const ridge_cut& each : ridges_) {
      if (are_apart(each.face[0], each.face[1])) ledger_.add(each);
    }
  }

  cut_ledger& ledger_;
  const boundary& edges_;
  const table<index>& loose_;
  track_segments tracks_;
  table<index> ranks_;
  line_follower follower_;
  std::uint64_t budget_;
  std::uint32_t seed_;
  table<brief_try> tries_;  ///< For each walk.
  std::vector<table<roof_crossing>> found_;
  table<ridge_cut> ridges_;
  index outermost_ = none;  ///< The latest joined walk that is known to border the unbounded face.
};

}  // namespace rafter::detail
