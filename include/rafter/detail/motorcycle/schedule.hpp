#pragma once

#include "rafter/detail/motorcycle/laid_tracks.hpp"

namespace rafter::detail {

/// Says whose turn it is in a race, and how far a leg goes. No such choice changes the graph. This plain one
/// takes motorcycles as they come, and lets each ride as far as it can.
class schedule {
 public:
  schedule() = default;
  schedule(const schedule&) = delete;
  schedule& operator=(const schedule&) = delete;
  virtual ~schedule() = default;

  /// Asks for a turn for `m`, which is open or has collided.
  virtual void add(index m) { waiting_.push_back(m); }

  /// `none` ends the race.
  [[nodiscard]] virtual index take() {
    if (waiting_.empty()) return none;
    const index m = waiting_.back();
    waiting_.pop_back();
    return m;
  }

  /// Begins a leg of `m`, and returns the distance at which it is to end.
  [[nodiscard]] virtual double begin_leg(index /*m*/) { return infinity; }

  /// Told of each track that the leg tries, and of each place where it would cut one back. Either may return
  /// an earlier end for the leg.
  [[nodiscard]] virtual double note_track(index /*other*/) { return infinity; }
  [[nodiscard]] virtual double note_crossing(double /*distance*/) { return infinity; }

 private:
  table<index> waiting_;
};

}  // namespace rafter::detail
