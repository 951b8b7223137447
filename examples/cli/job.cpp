#include "job.hpp"

#include <chrono>
#include <exception>
#include <new>

#include "engine.hpp"

namespace rafter::cli {
namespace {

void compute(job& task, const request& wanted, options& settings) {
  const auto start = std::chrono::steady_clock::now();
  if (wanted.command == command::skeleton) task.skeleton = skeleton_of(task.input.geometry, settings);
  if (wanted.command == command::offset) compute_offset(task, wanted, settings);
  if (wanted.command == command::roof) compute_roof(task, wanted, settings);
  if (wanted.command == command::centre_line) compute_centre_line(task, wanted, settings);
  task.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void draw(job& task, const request& wanted, const options& settings) {
  io::svg_picture& picture = task.picture.emplace(task.label());
  picture.add(task.input.geometry).add(task.centre_lines);
  for (const std::vector<polygon>& polygons : task.offsets) picture.add(polygons);
  if (wanted.draw_skeleton) picture.add(task.skeleton);
  if (wanted.draw_motorcycles) picture.add(tracks_of(task.input.geometry, settings));
}

}  // namespace

void work_on(job& task, const request& wanted, options settings) {
  if (task.refusal) return;
  const auto refuse = [&task](const std::string& cause) {
    task.refusal = "line " + std::to_string(task.input.line) + ": " + cause;
  };
  try {
    compute(task, wanted, settings);
    if (wanted.format == format::svg) draw(task, wanted, settings);
  } catch (const std::bad_alloc&) {
    refuse("there is not enough memory for this geometry");
  } catch (const std::exception& fault) {
    refuse(fault.what());
  }
}

}  // namespace rafter::cli
