#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>

#include "rafter/detail/wavefront/engine.hpp"
#include "rafter/types/weighted_options.hpp"

namespace rafter::test {

/// The wavefront at speed 1, for which the public calls would take the paper's engine.
inline skeleton by_wavefront(const shape& input, const options& settings) {
  return detail::weighted::compute(
      input, [](const detail::face_row& /*face*/) { return 1.0; }, settings, default_slide_limit);
}

struct wavefront_run {
  skeleton result;
  double steps_for_each_face;
};

/// The wavefront to its very end, with a speed for each edge.
inline wavefront_run run_wavefront(const shape& input, std::span<const double> speeds,
                                   const options& settings, detail::weighted::search_plan plan = {}) {
  using namespace detail::weighted;
  detail::work job(settings);
  front state;
  state.slide_limit = default_slide_limit;
  const auto speed_of = [&](const detail::face_row& face) { return speeds[face.edge]; };
  const double extent = start_front(input, speed_of, settings, job, state);
  wavefront moving(state, extent, job, plan);
  moving.run(never);
  const double steps =
      static_cast<double>(moving.steps()) / static_cast<double>(state.traced.tables.faces.size());
  return {skeleton_behind(state), steps};
}

/// Whether the rounds and the trees of the wavefront leave what trying all pairs does. Steps that begin at
/// one time may be numbered in any order, so they are seen only from their neighbours.
inline bool agrees_with_all_pairs(const shape& input, std::span<const double> speeds,
                                  const options& settings) {
  const skeleton plain = run_wavefront(input, speeds, settings, {.few = detail::none}).result;
  const auto is_same = [](skeleton::arc a, skeleton::arc b) {
    const point p = a.target().position();
    const point q = b.target().position();
    const double reach = 1 + std::hypot(p.x, p.y) + (a.target().is_infinite() ? 0 : a.target().time());
    return a.kind() == b.kind() && a.target().degree() == b.target().degree() &&
           std::hypot(p.x - q.x, p.y - q.y) <= 1e-9 * reach;
  };
  const auto agrees = [&](detail::weighted::search_plan plan) {
    const skeleton quick = run_wavefront(input, speeds, settings, plan).result;
    return quick.nodes().size() == plain.nodes().size() && quick.faces().size() == plain.faces().size() &&
           std::ranges::all_of(quick.faces(), [&](skeleton::face face) {
             return face.is_step() ||
                    std::ranges::equal(face.arcs(), plain.faces()[face.index()].arcs(), is_same);
           });
  };
  return agrees({}) && agrees({.few = 0, .has_wedges = true});
}

}  // namespace rafter::test
