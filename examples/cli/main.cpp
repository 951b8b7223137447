#include <charconv>
#include <chrono>
#include <fstream>
#include <iostream>
#include <map>
#include <string>

#include "engine.hpp"

namespace {

rafter::shape parse(std::string text) {
  rafter::shape result;
  const bool polygon = text.find("POLYGON") != std::string::npos;
  const char* const end = text.data() + text.size();
  int depth = 0;
  int first_at_depth = -1;
  for (const char* at = text.data(); at < end; ++at) {
    if (*at == ')') --depth;
    if (*at != '(') continue;
    ++depth;
    if (at[1] == '(') {
      first_at_depth = depth + 1;
      continue;
    }
    const auto ring = first_at_depth == depth ? rafter::part_kind::outer_ring : rafter::part_kind::hole;
    first_at_depth = -1;
    result.start_part(polygon ? ring : rafter::part_kind::polyline);
    while (*at != ')') {
      rafter::point point;
      for (double* value : {&point.x, &point.y}) {
        for (++at; *at == ' ';) ++at;
        const auto read = std::from_chars(at, end, *value);
        if (read.ec != std::errc{} || read.ptr == end) throw rafter::error("expected a number");
        at = read.ptr;
      }
      result.add_point(point);
    }
    --depth;
  }
  return result;
}

void print(double value) {
  char text[32];
  std::cout.write(text, std::to_chars(text, text + 32, value).ptr - text);
}

void print(const rafter::skeleton& skeleton) {
  std::cout << "\"nodes\":[";
  for (const auto node : skeleton.nodes()) {
    std::cout << (node.index() == 0 ? "[" : ",[");
    for (const double value : {node.position().x, node.position().y}) print(value), std::cout << ',';
    node.is_infinite() ? void(std::cout << "null") : print(node.time());
    std::cout << ']';
  }
  std::cout << "],\"faces\":[";
  for (const auto face : skeleton.faces()) {
    const char* before = face.index() == 0 ? "[" : ",[";
    for (const auto node : face.nodes()) std::cout << std::exchange(before, ",") << node.index();
    std::cout << ']';
  }
  std::cout << ']';
}

}  // namespace

int main(int count, char** words) {
  std::ios::sync_with_stdio(false);
  std::map<std::string, std::string> given{{"--format", "json"}, {"--side", "inside"}, {"--threads", "1"}};
  for (int at = 3; at + 1 < count; at += 2) given[words[at]] = words[at + 1];
  std::ifstream file(count > 2 ? words[2] : "");
  if (!file) {
    std::cerr << "usage: rafter skeleton FILE [--format json|stats] [--side inside|outside|both] [--threads N]\n";
    return 2;
  }
  using enum rafter::side;
  const rafter::options settings{given["--side"] == "inside" ? inside : (given["--side"] == "both" ? both : outside),
                                 static_cast<unsigned>(std::stoul(given["--threads"]))};
  int status = 0;
  for (std::string line; std::getline(file, line);) {
    if (line.empty()) continue;
    const std::size_t tab = line.find('\t');
    const std::string name = tab == std::string::npos ? "" : line.substr(0, tab);
    std::cout << "{\"name\":\"" << name << "\",";
    try {
      const rafter::shape input = parse(std::move(line.erase(0, tab + 1)));
      const auto start = std::chrono::steady_clock::now();
      const rafter::skeleton skeleton = rafter::cli::skeleton_of(input, settings);
      const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
      if (given["--format"] == "json") {
        print(skeleton);
      } else {
        std::cout << "\"vertices\":" << input.points().size() - (input.is_graph() ? 0 : input.part_count())
                  << ",\"seconds\":" << seconds.count();
      }
    } catch (const std::exception& fault) {
      std::cout << "\"error\":\"" << fault.what() << '"';
      std::cerr << name << ": " << fault.what() << '\n';
      status = 1;
    }
    std::cout << "}" << std::endl;
  }
  return status;
}
