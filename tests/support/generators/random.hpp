#pragma once

#include <cstddef>
#include <cstdint>

namespace rafter::test {

/// SplitMix64. The standard distributions are not used, as their results differ between libraries.
class random_source {
 public:
  explicit random_source(std::uint64_t seed) : state_(seed) {}

  std::uint64_t bits() {
    std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15U;
    mixed = (mixed ^ mixed >> 30U) * 0xbf58476d1ce4e5b9U;
    mixed = (mixed ^ mixed >> 27U) * 0x94d049bb133111ebU;
    return mixed ^ mixed >> 31U;
  }

  /// From 0 to `count` - 1.
  std::size_t below(std::size_t count) { return bits() % count; }

  /// From `low` to `high`, both included.
  int whole(int low, int high) {
    return low + static_cast<int>(below(static_cast<std::size_t>(high - low) + 1));
  }

  double between(double low, double high) {
    return low + (high - low) * static_cast<double>(bits() >> 11U) * 0x1p-53;
  }

  bool chance(double probability) { return between(0, 1) < probability; }

 private:
  std::uint64_t state_;
};

/// The same numbers whenever one place of a grid is asked for, with no table to hold them.
inline random_source random_at(std::uint64_t seed, int x, int y) {
  const std::uint64_t place =
      std::uint64_t{static_cast<std::uint32_t>(x)} << 32U | static_cast<std::uint32_t>(y);
  return random_source(random_source(seed).bits() ^ random_source(place).bits());
}

}  // namespace rafter::test
