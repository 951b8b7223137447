// Compares every route to a skeleton on seeded inputs. See docs/platforms.md.

#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>

#include "soak/comparisons.hpp"
#include "soak/reduce.hpp"

namespace rafter::test {
namespace {

// Of processor time. A reduction meets a hang many times over, so it waits less.
constexpr itimerval patience_in_a_trial{{}, {30, 0}};
constexpr itimerval patience_in_a_reduction{{}, {0, 500'000}};
constexpr double seconds_for_a_reduction = 60;

class stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// In a process of its own, so that a crash or a hang is a fault like any other.
std::string isolated_fault(const trial& given, const itimerval& patience) {
  std::array<int, 2> ends{};
  const pid_t child = pipe(ends.data()) == 0 ? fork() : -1;
  if (child < 0) throw std::runtime_error("cannot start a process");
  if (child == 0) {
    setitimer(ITIMER_PROF, &patience, nullptr);
    const std::string fault = first_fault(given);
    _exit(write(ends[1], fault.data(), fault.size()) < 0 ? 1 : 0);
  }
  close(ends[1]);
  std::string fault;
  for (char letter = 0; read(ends[0], &letter, 1) == 1;) fault += letter;
  close(ends[0]);
  int status = 0;
  waitpid(child, &status, 0);
  if (WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF) return "hang";
  return status == 0 ? fault : "crash: wait status " + std::to_string(status);
}

std::string step_of(const std::string& fault) { return fault.substr(0, fault.find(':')); }

void report(std::uint64_t seed, trial failing, const std::string& fault) {
  const stopwatch watch;
  failing.input = reduced(failing.input, [&](const shape& fewer) {
    trial tried = failing;
    tried.input = fewer;
    return watch.seconds() < seconds_for_a_reduction &&
           step_of(isolated_fault(tried, patience_in_a_reduction)) == step_of(fault);
  });
  const std::string file = "soak-" + std::to_string(seed) + ".wkt";
  const std::string text = described(with_parts_edited(failing.input, [&](point_list& points) {
    if (!failing.input.is_graph()) points.push_back(points.front());
  }));
  std::ofstream(file) << text << '\n';
  const side asked = failing.settings.side;
  std::cout.precision(17);
  std::cout << "seed " << seed << " (" << failing.origin << "): " << fault << "\n  side "
            << (asked == side::both ? "both" : (asked == side::inside ? "inside" : "outside"))
            << ", mitre limit " << failing.settings.mitre_limit << ", neighbourhood size "
            << failing.neighbourhood_size << ", cut seed " << failing.cut_seed << ", cut budget "
            << failing.cut_budget << "\n  " << file << ": " << text << std::endl;
}

bool soak(double seconds, std::uint64_t first_seed, std::uint64_t most_trials) {
  const stopwatch watch;
  std::uint64_t agreed = 0;
  std::uint64_t refused = 0;
  std::uint64_t failed = 0;
  std::uint64_t seed = first_seed;
  for (; seed - first_seed < most_trials && watch.seconds() < seconds; ++seed) {
    const trial drawn = draw_trial(seed);
    const std::string fault = isolated_fault(drawn, patience_in_a_trial);
    if (fault.empty()) {
      ++agreed;
    } else if (fault == refused_by_all) {
      ++refused;
    } else {
      ++failed;
      report(seed, drawn, fault);
    }
  }
  std::cout << seed - first_seed << " inputs from seed " << first_seed << ": " << agreed << " agreed, "
            << refused << " refused by every route, " << failed << " failed\n";
  return failed == 0 && agreed > 0;
}

template <class Number>
bool read_argument(const char* text, Number& value) {
  std::istringstream stream(text);
  return stream >> value && stream.eof();
}

}  // namespace
}  // namespace rafter::test

int main(int count, char** arguments) {
  using rafter::test::read_argument;
  double seconds = 0;
  std::uint64_t first_seed = 1;
  std::uint64_t most_trials = UINT64_MAX;
  if (count < 2 || count > 4 || !read_argument(arguments[1], seconds) ||
      (count > 2 && !read_argument(arguments[2], first_seed)) ||
      (count > 3 && !read_argument(arguments[3], most_trials))) {
    std::cerr << "usage: rafter_soak SECONDS [FIRST_SEED [MOST_INPUTS]]\n";
    return 2;
  }
  return rafter::test::soak(seconds, first_seed, most_trials) ? 0 : 1;
}
