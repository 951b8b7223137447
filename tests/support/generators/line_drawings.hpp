#pragma once

#include "support/generators/drawings.hpp"

// Regular drawings of lines, as graphs.
namespace rafter::test {

inline shape lines_of_count(int count, std::invocable<double> auto line_at) {
  std::vector<point_list> lines;
  lines.reserve(static_cast<std::size_t>(count));
  for (int k = 0; k < count; ++k) lines.push_back(line_at(k));
  return graph_of(lines);
}

inline shape hatch(std::size_t size, std::uint64_t seed) {
  const int count = count_for(size, 2);
  return turned_and_rounded(lines_of_count(count,
                                           [&](double k) {
                                             return point_list{{k, 0}, {k, 1.0 * count}};
                                           }),
                            seed);
}

/// Parallel chords of a circle, turned unless the seed is even.
inline shape hatched_disc(std::size_t size, std::uint64_t seed) {
  const int count = count_for(size, 2);
  const shape upright = lines_of_count(count, [&](double k) {
    const double half = std::sqrt((k + 0.5) * (count - k - 0.5));
    return point_list{{-half, k}, {half, k}};
  });
  return seed % 2 == 0 ? upright : turned_and_rounded(upright, seed);
}

inline shape spokes(int count, double inner_radius) {
  const point_list tips = oval({}, 50, 50, count);
  return lines_of_count(count, [&](double k) {
    const point tip = tips[static_cast<std::size_t>(k)];
    return point_list{{tip.x * inner_radius / 50, tip.y * inner_radius / 50}, tip};
  });
}

/// Spokes that stop short of their centre.
inline shape hub(std::size_t size, std::uint64_t seed) {
  return spokes(count_for(size, 2, 3), pitch_for(seed));
}

/// Spokes from one vertex.
inline shape sunburst(std::size_t size, std::uint64_t seed) {
  return spokes(count_for(size, 2, 3) + static_cast<int>(seed % 4), 0);
}

/// Equal circles in a row, whose rounded tracks are parallel up to thirty digits.
inline shape circles(std::size_t size, std::uint64_t seed) {
  const int corners = size < 256 ? 8 : 64;
  return lines_of_count(count_for(size, corners), [&](double k) {
    return closed(oval({pitch_for(seed) * k, 0}, 1, 1, corners));
  });
}

/// A line that runs up and down in thin spikes, turned.
inline shape zigzag(std::size_t size, std::uint64_t seed) {
  const int count = count_for(size, 1, 3);
  return turned_and_rounded(graph_of({sampled(count,
                                              [&](double k) {
                                                return point{k, std::fmod(k, 2) * count};
                                              })}),
                            seed);
}

/// Lines that stop short of their vanishing point, mirrored about the middle one.
inline shape perspective(std::size_t size, std::uint64_t seed) {
  const int half = count_for(size, 4);
  const double narrowing = seed % 2 == 0 ? 0x1p-6 : 0x1p-3;
  return lines_of_count(2 * half + 1, [&](double k) {
    return point_list{{k - half, 0}, {(k - half) * narrowing, 2.0 * half}};
  });
}

/// A circle in a dashed line.
inline shape dashed_circle(std::size_t size, std::uint64_t seed) {
  const int count = count_for(size, 2, 3);
  const point_list stops = oval({}, 50, 50, 2 * count);
  return turned_and_rounded(lines_of_count(count,
                                           [&](double k) {
                                             const auto first = static_cast<std::size_t>(2 * k);
                                             return point_list{stops[first], stops[first + 1]};
                                           }),
                            seed);
}

/// The joints of a brick wall, turned.
inline shape bricks(std::size_t size, std::uint64_t seed) {
  const int side = side_for(size, 4);
  std::vector<point_list> lines;
  for (int row = 0; row <= side; ++row) {
    lines.push_back(sampled(2 * side + 1, [&](double k) { return point{k, 1.0 * row}; }));
    for (int k = row % 2; k <= 2 * side && row < side; k += 2)
      lines.push_back({{1.0 * k, 1.0 * row}, {1.0 * k, row + 1.0}});
  }
  return turned_and_rounded(graph_of(lines), seed);
}

/// Lanes of dashes, turned.
inline shape dashes(std::size_t size, std::uint64_t seed) {
  return turned_and_rounded(lines_of_count(count_for(size, 2),
                                           [](double k) {
                                             const point start{9 * std::floor(k / 4), 3.5 * std::fmod(k, 4)};
                                             return point_list{start, {start.x + 3, start.y}};
                                           }),
                            seed);
}

/// Wires side by side, each with bends of 45 degrees, as on a circuit board.
inline shape traces(std::size_t size, std::uint64_t seed) {
  const int side = side_for(size, 1) + 1;
  const double pitch = pitch_for(seed) / 10;
  return lines_of_count(side, [&](double wire) {
    return sampled(side, [&](double k) {
      return point{3 * pitch * k, pitch * (2 * wire + (std::fmod(k, 4) < 2 ? 0 : 3))};
    });
  });
}

/// The height lines of a hill.
inline shape contours(std::size_t size, std::uint64_t seed) {
  const int count = side_for(size, 20);
  return lines_of_count(count, [&](double level) {
    const int steps = count_for(size, count, 8);
    return closed(sampled(steps, [&](double k) {
      const double angle = 2 * std::numbers::pi * k / steps;
      const double radius =
          (level + 1) * (10 + std::sin(3 * angle) + std::cos(7 * angle + static_cast<double>(seed)) / 2);
      return point{radius * std::cos(angle), radius * std::sin(angle)};
    }));
  });
}

/// The borders of equal plots, turned.
inline shape parcels(std::size_t size, std::uint64_t seed) {
  const int side = side_for(size, 2) + 1;
  return turned_and_rounded(
      lines_of_count(2 * side,
                     [&](double line) {
                       return sampled(side, [&](double k) {
                         return line < side ? point{20 * k, 35 * line} : point{20 * (line - side), 35 * k};
                       });
                     }),
      seed);
}

}  // namespace rafter::test
