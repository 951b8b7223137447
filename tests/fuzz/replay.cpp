// Stands in for libFuzzer in ordinary builds: runs a target on the files named, then on seeded random bytes.

#include <cstddef>
#include <cstdint>
#include <exception>
#include <fstream>
#include <iostream>
#include <iterator>
#include <stdexcept>
#include <string>
#include <vector>

#include "support/generators/random.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

int main(int count, char** arguments) {
  std::vector<std::vector<std::uint8_t>> inputs;
  for (const std::string& path : std::vector<std::string>(arguments + 1, arguments + count)) {
    std::ifstream file(path, std::ios::binary);
    if (!file) throw std::runtime_error("cannot read " + path);
    inputs.emplace_back(std::istreambuf_iterator<char>(file), std::istreambuf_iterator<char>());
  }
  rafter::test::random_source random(1);
  for (int run = 0; run < 20'000; ++run) {
    // Short, since longer random rings and graphs nearly always cross themselves.
    for (std::uint8_t& byte : inputs.emplace_back(random.below(13)))
      byte = static_cast<std::uint8_t>(random.bits());
  }

  std::size_t failed = 0;
  for (const std::vector<std::uint8_t>& input : inputs) {
    try {
      LLVMFuzzerTestOneInput(input.data(), input.size());
    } catch (const std::exception& failure) {
      if (++failed <= 20) std::cerr << failure.what() << '\n';
    }
  }
  std::cout << failed << " of " << inputs.size() << " inputs failed\n";
  return failed == 0 ? 0 : 1;
}
