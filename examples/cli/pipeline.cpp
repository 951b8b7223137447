#include "pipeline.hpp"

#include <cstddef>
#include <deque>
#include <future>
#include <iostream>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <utility>

#include "input_file.hpp"
#include "job.hpp"
#include "maps/common_frame.hpp"
#include "neighbours.hpp"
#include "output_file.hpp"
#include "printer.hpp"
#include "progress_line.hpp"
#include "rafter/io/reader.hpp"
#include "rafter/io/text.hpp"
#include "remarks.hpp"
#include "worker_pool.hpp"

namespace rafter::cli {
namespace {

/// From this size on, a geometry gets all threads to itself.
constexpr std::size_t large_geometry = 65'536;
/// Waking a thread costs about as much as the skeleton of a house, so small geometries go in batches.
constexpr std::size_t points_in_batch = 512;
/// Reading runs only so far ahead of writing, for each thread, which bounds the memory.
constexpr std::size_t batches_ahead = 4;

/// A write costs about as much as the skeleton of a house, so the results of this many points go together.
constexpr std::size_t most_held_back = 4096;

std::string percent(double share) { return std::to_string(static_cast<int>(100 * share)) + '%'; }

class pipeline {
 public:
  explicit pipeline(const request& wanted)
      : wanted_(wanted),
        input_(wanted.input),
        output_(wanted.output),
        reader_(input_.stream(), {.points = wanted.command == command::offset}),
        frame_(wanted),
        printer_(output_, wanted, frame_.origin()),
        remarks_(wanted),
        progress_(!wanted.quiet),
        workers_(wanted.threads) {
    if (wanted.format == format::glb && output_.is_terminal())
      throw invalid_argument("glb is binary; name a file with -o");
  }

  exit_status run() {
    if (wanted_.needs_whole_file()) {
      take_whole_file();
    } else {
      while (std::optional<job> task = read_job()) take({&*task, 1});
    }
    deliver_all();
    for (const std::string& text : remarks_.at_end(reader_.collection_crs())) report(text);
    // An empty collection is an answer, but an empty text is more likely a step before this one that failed.
    const bool is_blank = read_ == 0 && !reader_.is_collection();
    if (is_blank) report("there is no geometry in it");
    const bool failed = is_blank || refused_ > 0;
    // With nothing to show for the run, an old file is worth more than an empty one.
    if (failed && refused_ == delivered_ && output_.replaces_file()) {
      report(wanted_.output, "not written");
      return some_refused;
    }
    printer_.finish(reader_.collection_crs());
    output_.commit();
    printer_.write_materials();
    return failed ? some_refused : all_done;
  }

 private:
  static std::size_t size_of(const job& task) {
    return task.input.geometry.points().size() + task.input.points.size();
  }

  std::optional<job> read_job() {
    try {
      std::optional<io::feature> next = reader_.next();
      if (!next) return std::nullopt;
      return job{std::move(*next), ++read_};
    } catch (const io::read_error& fault) {
      return job{{{.name = fault.name()}, {}, fault.place().line}, ++read_, fault.what()};
    } catch (const io::stream_error&) {
      throw io::stream_error("cannot read " + input_.name());
    }
  }

  void take_whole_file() {
    batch jobs;
    while (std::optional<job> task = read_job()) {
      jobs.push_back(std::move(*task));
      progress_.update([this] { return describe_progress(); });
    }
    arrange(jobs, wanted_);
    for (std::size_t first = 0, count = 0; first < jobs.size(); first += count) {
      count = jobs[first].block_size;
      take(std::span(jobs).subspan(first, count));
    }
  }

  /// Moves from the jobs, which are one, or one block.
  void take(std::span<job> block) {
    std::size_t size = 0;
    for (const job& task : block) size += size_of(task);
    if (wanted_.threads == 1 || size >= large_geometry) return work_here(block, size);
    batch_points_ += size + 1;
    for (job& task : block) batch_.push_back(std::move(task));
    if (batch_points_ >= points_in_batch) hand_out_batch();
  }

  void work_here(std::span<job> block, std::size_t size) {
    deliver_all();
    if (size >= most_held_back) flush();
    options settings = wanted_.settings;
    settings.threads = wanted_.threads;
    if (progress_.is_enabled()) {
      settings.on_progress = [this](double share) {
        progress_.update([&] { return describe_progress() + ", " + percent(share) + " of this geometry"; });
        return true;
      };
    }
    work_on(block, wanted_, settings);
    for (job& task : block) deliver_in_turn(std::move(task));
  }

  void hand_out_batch() {
    batch_points_ = 0;
    pending_.push_back(
        workers_.submit(std::packaged_task<batch()>([this, jobs = std::exchange(batch_, {})]() mutable {
          work_on(jobs, wanted_, wanted_.settings);
          return std::move(jobs);
        })));
    if (pending_.size() > batches_ahead * wanted_.threads) deliver_oldest();
  }

  void deliver_all() {
    if (!batch_.empty()) hand_out_batch();
    while (!pending_.empty()) deliver_oldest();
  }

  void deliver_oldest() {
    batch jobs = pending_.front().get();
    pending_.pop_front();
    for (job& task : jobs) deliver_in_turn(std::move(task));
  }

  /// The houses of a block are done together, and wait here for the features between them.
  void deliver_in_turn(job task) {
    if (wanted_.needs_whole_file() && task.place != delivered_) {
      const std::size_t place = task.place;
      early_.emplace(place, std::move(task));
      return;
    }
    deliver(task);
    for (; !early_.empty() && early_.begin()->first == delivered_; early_.erase(early_.begin()))
      deliver(early_.begin()->second);
  }

  void deliver(job& task) {
    frame_.place(task);
    for (const std::string& text : remarks_.on(task)) {
      report(task, "line " + std::to_string(task.input.line) + ": warning: " + text);
    }
    if (task.refusal) {
      ++refused_;
      report(task, *task.refusal);
    }
    if (output_.is_terminal()) progress_.clear();
    printer_.print(task);
    points_held_back_ += size_of(task) + 1;
    // Whoever feeds a pipe may be waiting for this answer.
    if (!input_.is_regular_file() || output_.is_terminal() || points_held_back_ >= most_held_back) flush();
    ++delivered_;
    progress_.update([this] { return describe_progress(); });
  }

  void flush() {
    points_held_back_ = 0;
    output_.flush_if_watched();
  }

  std::string describe_progress() {
    const std::optional<double> share = input_.share_read();
    return std::to_string(delivered_) + " done" + (share ? ", " + percent(*share) + " of the file read" : "");
  }

  void report(const job& task, const std::string& message) {
    const std::string& name = task.input.attributes.name;
    report(name.empty() ? message : name + ": " + message);
  }

  void report(const std::string& message) { report(input_.name(), message); }

  void report(const std::string& file, const std::string& message) {
    flush();
    progress_.clear();
    std::cerr << "rafter: " + io::one_line(file + ": " + message) + '\n';
  }

  const request& wanted_;
  input_file input_;
  output_file output_;
  io::reader reader_;
  common_frame frame_;
  printer printer_;
  remarks remarks_;
  progress_line progress_;
  batch batch_;
  std::size_t batch_points_ = 0;
  std::deque<std::future<batch>> pending_;
  std::map<std::size_t, job> early_;
  std::size_t points_held_back_ = 0;
  std::size_t read_ = 0;
  std::size_t delivered_ = 0;
  std::size_t refused_ = 0;
  worker_pool workers_;  // Last, so that its threads end first.
};

}  // namespace

exit_status run(const request& wanted) {
  if (is_one_file(wanted.input, wanted.output)) {
    const std::string name = wanted.input == standard_stream ? wanted.output : wanted.input;
    throw invalid_argument("the output would replace the input" +
                           (name == standard_stream ? "" : ' ' + name) + "; give it another name");
  }
  return pipeline(wanted).run();
}

}  // namespace rafter::cli
