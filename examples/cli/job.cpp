#include "job.hpp"

#include <chrono>
#include <cstddef>
#include <exception>
#include <functional>
#include <new>
#include <vector>

#include "fill.hpp"
#include "format_choice.hpp"
#include "maps/map_steps.hpp"
#include "maps/repair.hpp"
#include "rafter/motorcycle_graph.hpp"

namespace rafter::cli {
namespace {

void compute(job& task, const request& wanted, options& settings) {
  const auto start = std::chrono::steady_clock::now();
  if (wanted.command == command::skeleton) task.skeleton = skeleton_of(task.input, wanted.speeds, settings);
  if (wanted.command == command::offset) compute_offset(task, wanted, settings);
  if (wanted.command == command::roof) compute_roof(task, wanted, settings);
  if (wanted.command == command::centre_line) compute_centre_line(task, wanted, settings);
  task.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// The engine is the judge of what is valid, so that only what it refuses is changed.
void compute_or_mend(job& task, const request& wanted, options& settings) {
  try {
    compute(task, wanted, settings);
  } catch (const invalid_input& fault) {
    if (!wanted.maps.repair || !is_repairable(fault)) throw;
    mend(task, wanted, fault);
    task.offsets.clear();
    compute(task, wanted, settings);
  }
}

/// The point that closes a ring is no vertex of its own.
std::size_t vertex_count(const shape& input) {
  std::size_t count = input.points().size();
  for (std::size_t part = 0; part < input.part_count() && !input.is_graph(); ++part) {
    const auto ring = input.part(part);
    if (ring.size() > 1 && ring.front() == ring.back()) --count;
  }
  return count;
}

void draw(job& task, const request& wanted, const options& settings) {
  io::svg_picture& picture = task.picture.emplace(task.label());
  picture.add(task.input.geometry).add(task.centre_lines);
  for (const std::vector<polygon>& polygons : task.offsets) picture.add(polygons);
  if (wanted.draw_skeleton) picture.add(task.skeleton);
  if (wanted.draw_motorcycles) picture.add(induced_motorcycle_graph(task.input.geometry, settings));
}

const char* cure_for(const job& task, const request& wanted, const std::exception& fault) {
  if (!wanted.maps.fill && wanted.needs_area() && has_closed_line(task.input.geometry))
    return "; --fill takes closed lines as rings";
  return !wanted.maps.repair && repair_cures(task, wanted, fault) ? "; --repair mends this" : "";
}

/// Takes a step unless the job is refused, and refuses it if the step throws.
void attempt(job& task, const request& wanted, const std::function<void()>& step) {
  if (task.refusal) return;
  const auto refuse = [&task](const std::string& cause) {
    task.refusal = "line " + std::to_string(task.input.line) + ": " + cause;
  };
  try {
    step();
  } catch (const std::bad_alloc&) {
    refuse("there is not enough memory for this geometry");
  } catch (const std::exception& fault) {
    const std::string cause = task.chart ? task.chart->to_degrees(fault.what()) : fault.what();
    refuse(cause + cure_for(task, wanted, fault));
  }
}

void begin(job& task, const request& wanted) {
  task.vertex_count = vertex_count(task.input.geometry) + task.input.points.size();
  attach_setbacks(task, wanted.setbacks);
  prepare_input(task, wanted);
}

void end(job& task, const request& wanted, const options& settings) {
  if (wanted.format == format::svg) draw(task, wanted, settings);
  // Planes are no longer exact once the vertices have left the frame.
  if (wanted.format == format::cityjson || holds_features(wanted.format))
    task.surfaces = surfaces_of(task.roof);
  leave_frame(task, wanted);
}

void compute_block(std::span<job> block, const request& wanted, const options& settings) {
  const auto start = std::chrono::steady_clock::now();
  std::vector<job*> tasks;
  for (job& task : block) {
    if (!task.refusal) tasks.push_back(&task);
  }
  compute_buildings(tasks, wanted, settings);
  const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
  for (job* task : tasks) task->seconds = time.count() / static_cast<double>(tasks.size());
}

/// A house that is refused must not take its neighbours with it, so after a fault each is tried alone.
void compute_or_sift(std::span<job> block, const request& wanted, options& settings) {
  try {
    if (block.size() > 1) return compute_block(block, wanted, settings);
  } catch (const std::exception&) {
    for (job& task : block) task.roof = {};
  }
  for (job& task : block) attempt(task, wanted, [&] { compute_or_mend(task, wanted, settings); });
  try {
    if (block.size() > 1) compute_block(block, wanted, settings);
  } catch (const std::exception&) {
    for (job& task : block) attempt(task, wanted, [] { throw; });
  }
}

}  // namespace

void work_on(std::span<job> tasks, const request& wanted, const options& settings) {
  for (; !tasks.empty(); tasks = tasks.subspan(tasks.front().block_size)) {
    const std::span<job> block = tasks.first(tasks.front().block_size);
    options own = settings;
    for (job& task : block) attempt(task, wanted, [&] { begin(task, wanted); });
    compute_or_sift(block, wanted, own);
    for (job& task : block) attempt(task, wanted, [&] { end(task, wanted, own); });
  }
}

}  // namespace rafter::cli
