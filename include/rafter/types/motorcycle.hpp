#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "rafter/types/motorcycle_traits.hpp"
#include "rafter/types/point.hpp"

namespace rafter {

/// One motorcycle of the built-in graph. Which starts where and crashes into what is exact; places are
/// rounded.
struct motorcycle {
  motorcycle_start start;
  motorcycle_crash crash;
  point start_position;
  double start_time = 0;
  point velocity;
  /// Empty if it never crashes.
  std::optional<point> crash_position;
  double crash_time = std::numeric_limits<double>::infinity();

  friend bool operator==(const motorcycle&, const motorcycle&) = default;
};

/// The motorcycle graph that an input induces: a range of motorcycles, and a model of
/// `motorcycle_graph_like`.
class motorcycle_graph {
 public:
  motorcycle_graph() = default;
  explicit motorcycle_graph(std::vector<motorcycle> motorcycles) : motorcycles_(std::move(motorcycles)) {}

  [[nodiscard]] std::size_t size() const { return motorcycles_.size(); }
  [[nodiscard]] bool empty() const { return motorcycles_.empty(); }
  [[nodiscard]] const motorcycle& operator[](std::size_t number) const { return motorcycles_[number]; }
  [[nodiscard]] auto begin() const { return motorcycles_.begin(); }
  [[nodiscard]] auto end() const { return motorcycles_.end(); }
  [[nodiscard]] motorcycle_start start(std::size_t number) const { return motorcycles_[number].start; }
  [[nodiscard]] motorcycle_crash crash(std::size_t number) const { return motorcycles_[number].crash; }

  friend bool operator==(const motorcycle_graph&, const motorcycle_graph&) = default;

 private:
  std::vector<motorcycle> motorcycles_;
};

}  // namespace rafter
