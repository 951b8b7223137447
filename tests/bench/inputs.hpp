#pragma once

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include "rafter/io/reader.hpp"
#include "support/generators.hpp"

namespace rafter::bench {

/// Of a file, or of FAMILY:SIZE[:SEED[:COUNT]].
inline std::vector<shape> inputs_named(std::string name) {
  std::vector<shape> inputs;
  if (std::ifstream file(name); file) {
    io::reader reader(file);
    while (auto next = reader.next()) inputs.push_back(std::move(next->geometry));
    return inputs;
  }
  std::replace(name.begin(), name.end(), ':', ' ');
  std::istringstream words(name + " 1 1");
  std::string family;
  std::size_t size = 0;
  std::uint64_t seed = 0;
  std::uint64_t count = 0;
  if (!(words >> family >> size >> seed >> count))
    throw std::invalid_argument("an input is a file, or FAMILY:SIZE[:SEED[:COUNT]]");
  for (std::uint64_t k = 0; k < count; ++k) inputs.push_back(test::family_named(family).make(size, seed + k));
  return inputs;
}

/// The point that closes a ring is no vertex of its own.
inline double vertex_count(const std::vector<shape>& inputs) {
  std::size_t count = 0;
  for (const shape& input : inputs) {
    for (std::size_t part = 0; part < input.part_count(); ++part) {
      const auto points = input.part(part);
      count += points.size() - (points.size() > 1 && points.front() == points.back() ? 1 : 0);
    }
  }
  return static_cast<double>(count);
}

}  // namespace rafter::bench
