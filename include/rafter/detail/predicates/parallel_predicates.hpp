#pragma once

#include "rafter/detail/base/work.hpp"
#include "rafter/detail/predicates/predicates.hpp"

namespace rafter::detail {

/// Runs `task(begin, end, tests)` on runs that cover 0 to `count`, each with predicates that no other thread
/// uses.
inline void for_each_run(work& job, predicates& tests, index count,
                         function_ref<void(index, index, predicates&)> task, index run_length = 8192) {
  if (count <= run_length) return task(0, count, tests);
  table<rung_counts> counts(count / run_length + 1);
  job.for_each_run(count, run_length, [&](index begin, index end) {
    predicates own_tests(tests.shapes());
    task(begin, end, own_tests);
    counts[begin / run_length] = own_tests.counts();
  });
  for (const rung_counts& each : counts) tests.counts() += each;
}

}  // namespace rafter::detail
