// A skeleton from the caller's own motorcycle graph. Rafter asks only where each motorcycle starts and what
// it crashes into, and refuses a graph that is not the induced one.

#include <cstddef>
#include <iostream>
#include <rafter/motorcycle_graph.hpp>
#include <vector>

namespace {

/// What some other motorcycle code might produce.
struct ride {
  std::size_t vertex;
  bool hits_wall;
  std::size_t obstacle;
};

struct ride_log {
  std::vector<ride> rides;
};

}  // namespace

template <>
struct rafter::motorcycle_graph_traits<ride_log> {
  static std::size_t size(const ride_log& log) { return log.rides.size(); }
  static motorcycle_start start(const ride_log& log, std::size_t number) {
    return motorcycle_start::at_vertex(log.rides[number].vertex);
  }
  static motorcycle_crash crash(const ride_log& log, std::size_t number) {
    const ride& own = log.rides[number];
    return own.hits_wall ? motorcycle_crash::into_edge(own.obstacle)
                         : motorcycle_crash::into_motorcycle(own.obstacle);
  }
};

int main() {
  // A tee. Its two reflex corners send motorcycles up and inward, and the one from (5, 4) is first to the
  // crossing.
  const std::vector<rafter::point> tee{{0, 3}, {2, 3}, {2, 0}, {5, 0}, {5, 4}, {9, 4}, {9, 8}, {0, 8}};
  ride_log log{{{1, false, 1}, {4, true, 6}}};
  std::cout << rafter::straight_skeleton(tee, log).arcs().size() << " arcs\n";

  log.rides[0] = {1, true, 6};
  try {
    std::cout << rafter::straight_skeleton(tee, log).arcs().size() << " arcs\n";
    return 1;
  } catch (const rafter::invalid_motorcycle_graph& refusal) {
    std::cout << refusal.what() << '\n';
  }
}
