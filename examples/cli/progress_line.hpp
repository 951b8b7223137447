#pragma once

#include <unistd.h>

#include <chrono>
#include <concepts>
#include <iostream>
#include <string>
#include <utility>

namespace rafter::cli {

/// A line on standard error that is written over, if that is a terminal and the run is long.
class progress_line {
 public:
  explicit progress_line(bool wanted) : enabled_(wanted && isatty(STDERR_FILENO) != 0) {}
  progress_line(const progress_line&) = delete;
  progress_line& operator=(const progress_line&) = delete;
  ~progress_line() { clear(); }

  [[nodiscard]] bool is_enabled() const { return enabled_; }

  /// Asks for the text only when it is time to show it.
  void update(std::invocable auto describe) {
    if (!enabled_ || clock::now() < due_) return;
    due_ = clock::now() + std::chrono::milliseconds(100);
    std::cerr << "\rrafter: " + describe() + erase_to_end;
    visible_ = true;
  }

  void clear() {
    if (std::exchange(visible_, false)) std::cerr << '\r' << erase_to_end;
  }

 private:
  using clock = std::chrono::steady_clock;
  static constexpr const char* erase_to_end = "\x1B[K";

  bool enabled_;
  bool visible_ = false;
  clock::time_point due_ = clock::now() + std::chrono::milliseconds(500);
};

}  // namespace rafter::cli
