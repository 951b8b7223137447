// Lists the skeleton of each line that write_cases.cpp prints, for tests/ports/run to compare between
// platforms.

#ifdef _WIN32
#include <windows.h>
#endif

#include <cstddef>
#include <iostream>
#include <map>
#include <string>

#include "rafter/detail/io/text/text_sink.hpp"
#include "rafter/io/reader.hpp"
#include "rafter/rafter.hpp"
#include "rafter/weighted.hpp"

namespace {

using namespace rafter;

skeleton solve(const shape& input, options settings, const std::string& way) {
  if (way == "median") settings.cuts = cut_lines::median;
  if (way != "speeds") return straight_skeleton(input, settings);
  const auto speed = [](edge_id edge) { return edge.index % 3 == 1 ? 1.5 : 1.0; };
  return weighted_skeleton(input, speed, settings);
}

/// Nodes are numbered as the faces reach them, since their own order is no part of a skeleton.
void list(const skeleton& result, io::detail::text_sink& out) {
  std::map<std::size_t, std::size_t> numbers;
  for (const auto face : result.faces()) {
    for (const auto node : face.nodes()) {
      if (!numbers.emplace(node.index(), numbers.size()).second) continue;
      out << (node.is_input_vertex() ? "vertex " : "node ") << node.position().x << ' ' << node.position().y
          << ' ' << (node.is_infinite() ? 0.0 : node.time()) << '\n';
    }
  }
  out << "counts " << result.nodes().size() << ' ' << result.arcs().size() << '\n';
  for (const auto face : result.faces()) {
    out << "face " << std::size_t{face.edge_index()};
    for (const auto arc : face.arcs()) {
      out << ' ' << numbers.at(arc.target().index()) << '/' << std::size_t{arc.right_face().index()} << '/'
          << static_cast<std::size_t>(arc.kind()) << (arc.is_ray() ? "/ray" : "");
    }
    out << '\n';
  }
}

}  // namespace

int main() {
  io::detail::text_sink out(std::cout);
  std::string name;
  std::string limit;
  std::string way;
  std::string text;
  for (int asked = 0; std::getline(std::cin >> name >> asked >> limit >> way, text);) {
    out << "case " << name << ' ' << limit << ' ' << way << '\n';
    const options settings{.side = static_cast<side>(asked),
                           .mitre_limit = io::detail::parse_number(limit).value()};
    try {
      list(solve(io::read_shape(text), settings, way), out);
    } catch (const roof_never_closes&) {
      out << "never closes\n";
    }
  }
  out.flush();
}
