#include "rafter/detail/verify/coverage.hpp"
#include "rafter/detail/verify/first_fault.hpp"
#include "rafter/detail/verify/moving_faces.hpp"

namespace rafter::detail::checking {

RAFTER_DECL void check_snapshot(const shape& given, const snapshot& read, side asked) {
  coverage_check(given, read, asked).run();
  const bool unbounded = !given.points().empty() && (given.is_graph() || asked != side::inside);
  if (read.speeds_differ) {
    moving_face_check(given, read).run(unbounded);
  } else {
    slope_check(given, read).run(unbounded);
  }
}

}  // namespace rafter::detail::checking
