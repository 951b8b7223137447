// rafter_bench [--runs N] [--threads N] [--voronoi] [--cgal] FAMILY:SIZE[:SEED[:COUNT]]...
// Prints a Markdown table, in microseconds and in predicates for each vertex. Times are the best of the runs.

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdio>
#include <exception>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "bench/inputs.hpp"
#include "bench/peers.hpp"
#include "rafter/detail/assembly/compute.hpp"
#include "rafter/detail/assembly/reduction.hpp"

namespace {

using namespace rafter;

struct choices {
  int runs = 3;
  unsigned threads = 1;
  bool with_voronoi = false;
  bool with_cgal = false;
};

struct measurement {
  double seconds = 0;
  std::array<double, static_cast<std::size_t>(detail::phase::done)> phases{};
  detail::rung_counts rungs;
};

measurement measure(const std::vector<shape>& inputs, const options& settings) {
  measurement found;
  auto began = std::chrono::steady_clock::now();
  const auto time_phase = [&](detail::phase next) {
    const auto now = std::chrono::steady_clock::now();
    const std::chrono::duration<double> taken = now - std::exchange(began, now);
    if (next != detail::phase::boundary) found.phases.at(static_cast<std::size_t>(next) - 1) += taken.count();
  };
  const detail::work::phase_watcher watcher(time_phase);
  for (const shape& input : inputs) {
    skeleton result;
    found.seconds += bench::seconds_of([&] {
      detail::scratch memory(input.points().size());
      detail::reduction stages(input, settings, &watcher);
      stages.run_motorcycles();
      stages.cut_into_cells();
      result = stages.finish();
      found.rungs += stages.tests.counts();
    });
  }
  return found;
}

void print_peer(double (*time_one)(const shape&), const std::vector<shape>& inputs, int runs,
                double vertices) {
  double best = detail::infinity;
  for (int run = 0; time_one != nullptr && run < runs; ++run) {
    double sum = 0;
    for (const shape& input : inputs) {
      const double seconds = time_one(input);
      sum += seconds > 0 ? seconds : detail::infinity;
    }
    best = std::min(best, sum);
  }
  if (best < detail::infinity) {
    std::printf(" %.1f |", 1e6 * best / vertices);
  } else {
    std::printf(" %s |", time_one != nullptr ? "fails" : "");
  }
}

void print_row(const std::string& name, const choices& chosen) {
  const std::vector<shape> inputs = bench::inputs_named(name);
  const double vertices = bench::vertex_count(inputs);
  measurement best = measure(inputs, {.threads = chosen.threads});
  for (int run = 1; run < chosen.runs; ++run) {
    const measurement next = measure(inputs, {.threads = chosen.threads});
    if (next.seconds < best.seconds) best = next;
  }
  std::printf("| %s | %.0f | %.2f |", name.c_str(), vertices, 1e6 * best.seconds / vertices);
  for (const double seconds : best.phases) std::printf(" %.2f |", 1e6 * seconds / vertices);
  for (const auto count : {best.rungs.boxes, best.rungs.tracks, best.rungs.doubles, best.rungs.structure,
                           best.rungs.double_doubles, best.rungs.fixed_width, best.rungs.big_integers}) {
    std::printf(" %.3g |", static_cast<double>(count) / vertices);
  }
  print_peer(chosen.with_voronoi ? bench::voronoi_seconds : nullptr, inputs, chosen.runs, vertices);
#ifdef RAFTER_BENCH_CGAL
  print_peer(chosen.with_cgal && !inputs.front().is_graph() ? bench::cgal_seconds : nullptr, inputs,
             chosen.runs, vertices);
#else
  if (chosen.with_cgal) throw std::invalid_argument("configure with -DRAFTER_BENCH_CGAL=ON to time CGAL");
  print_peer(nullptr, inputs, 0, vertices);
#endif
  std::puts("");
  std::fflush(stdout);
}

}  // namespace

int main(int count, char** words) try {
  const std::vector<std::string> arguments(words + 1, words + count);
  choices chosen;
  std::puts(
      "| Input | Vertices | Rafter | Checks | Motorcycles | Subdivision | Merges | Output | Boxes | Tracks | "
      "Doubles | Structure | Double-doubles | Fixed width | Big integers | Voronoi | CGAL |\n"
      "|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
  for (std::size_t k = 0; k < arguments.size(); ++k) {
    if (arguments[k] == "--runs") {
      chosen.runs = std::stoi(arguments.at(++k));
    } else if (arguments[k] == "--threads") {
      chosen.threads = static_cast<unsigned>(std::stoul(arguments.at(++k)));
    } else if (arguments[k] == "--voronoi") {
      chosen.with_voronoi = true;
    } else if (arguments[k] == "--cgal") {
      chosen.with_cgal = true;
    } else {
      print_row(arguments[k], chosen);
    }
  }
  return 0;
} catch (const std::exception& failure) {
  std::fprintf(stderr, "rafter_bench: %s\n", failure.what());
  return 1;
}
