#include "pipeline.hpp"

#include <cstddef>
#include <deque>
#include <filesystem>
#include <future>
#include <iostream>
#include <optional>
#include <set>
#include <string>
#include <utility>

#include "input_file.hpp"
#include "job.hpp"
#include "output_file.hpp"
#include "printer.hpp"
#include "progress_line.hpp"
#include "rafter/io/reader.hpp"
#include "worker_pool.hpp"

namespace rafter::cli {
namespace {

/// From this size on, a geometry gets all threads to itself.
constexpr std::size_t large_geometry = 65'536;
/// Waking a thread costs about as much as the skeleton of a house, so small geometries go in batches.
constexpr std::size_t points_in_batch = 512;
/// Reading runs only so far ahead of writing, for each thread, which bounds the memory.
constexpr std::size_t batches_ahead = 4;

std::string percent(double share) { return std::to_string(static_cast<int>(100 * share)) + '%'; }

class pipeline {
 public:
  explicit pipeline(const request& wanted)
      : wanted_(wanted),
        input_(wanted.input),
        output_(wanted.output),
        reader_(input_.stream()),
        printer_(output_.stream(), wanted),
        progress_(!wanted.quiet),
        workers_(wanted.threads) {}

  exit_status run() {
    while (std::optional<job> task = read_job()) {
      if (wanted_.threads == 1 || size_of(*task) >= large_geometry) {
        work_here(*task);
      } else {
        add_to_batch(std::move(*task));
      }
    }
    deliver_all();
    if (read_ == 0) report("there is no geometry in it");
    // With nothing to show for the run, an old file is worth more than an empty one.
    if (refused_ == read_ && wanted_.output != standard_stream) {
      report(wanted_.output, "not written");
      return some_refused;
    }
    printer_.finish();
    output_.commit();
    return refused_ == 0 && read_ > 0 ? all_done : some_refused;
  }

 private:
  static std::size_t size_of(const job& task) { return task.input.geometry.points().size(); }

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

  void work_here(job& task) {
    deliver_all();
    options settings = wanted_.settings;
    settings.threads = wanted_.threads;
    if (progress_.is_enabled()) {
      settings.on_progress = [this](double share) {
        progress_.update([&] { return describe_progress() + ", " + percent(share) + " of this geometry"; });
        return true;
      };
    }
    work_on(task, wanted_, std::move(settings));
    deliver(task);
  }

  void add_to_batch(job task) {
    batch_points_ += size_of(task) + 1;
    batch_.push_back(std::move(task));
    if (batch_points_ >= points_in_batch) hand_out_batch();
  }

  void hand_out_batch() {
    batch_points_ = 0;
    pending_.push_back(
        workers_.submit(std::packaged_task<batch()>([this, jobs = std::exchange(batch_, {})]() mutable {
          for (job& task : jobs) work_on(task, wanted_, wanted_.settings);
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
    for (job& task : jobs) deliver(task);
  }

  void deliver(job& task) {
    for (const warning& each : task.warnings) {
      if (!warned_of_.insert(each.kind).second) continue;
      report(task, "line " + std::to_string(task.input.line) + ": warning: " + each.text);
    }
    if (task.refusal) {
      ++refused_;
      report(task, *task.refusal);
    }
    if (output_.is_terminal()) progress_.clear();
    printer_.print(task);
    output_.flush_if_watched();
    ++delivered_;
    progress_.update([this] { return describe_progress(); });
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
    progress_.clear();
    std::cerr << "rafter: " + io::detail::one_line(file + ": " + message) + '\n';
  }

  const request& wanted_;
  input_file input_;
  output_file output_;
  io::reader reader_;
  printer printer_;
  progress_line progress_;
  batch batch_;
  std::size_t batch_points_ = 0;
  std::deque<std::future<batch>> pending_;
  std::set<std::string> warned_of_;
  std::size_t read_ = 0;
  std::size_t delivered_ = 0;
  std::size_t refused_ = 0;
  worker_pool workers_;  // Last, so that its threads end first.
};

}  // namespace

exit_status run(const request& wanted) {
  std::error_code fault;
  if (wanted.input != standard_stream && std::filesystem::is_regular_file(wanted.input, fault) &&
      std::filesystem::equivalent(wanted.input, wanted.output, fault)) {
    throw invalid_argument("the output would replace the input " + wanted.input + "; give it another name");
  }
  return pipeline(wanted).run();
}

}  // namespace rafter::cli
