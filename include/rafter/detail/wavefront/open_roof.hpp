#pragma once

#include "rafter/detail/base/describe.hpp"

namespace rafter::detail::weighted {

[[noreturn]] inline void refuse_open_roof(edge_id edge, bool of_graph, bool by_steps, point place) {
  message text;
  text << "the roof never closes: " << (by_steps ? "a step beside edge " : "edge ") << edge.index << " of "
       << message::part{edge.part, of_graph} << " stands in a ring of "
       << (by_steps ? "steps, which no moving edge enters" : "edges that all have speed 0")
       << ", with a corner at " << place;
  refuse<roof_never_closes>(text, place, {edge});
}

}  // namespace rafter::detail::weighted
