// The skeleton of a rectangle, face by face.

#include <array>
#include <iostream>
#include <rafter/rafter.hpp>
#include <vector>

int main() {
  const std::vector<std::array<double, 2>> outline{{0, 0}, {4, 0}, {4, 2}, {0, 2}};
  const auto skeleton = rafter::straight_skeleton(outline);
  for (const auto face : skeleton.faces()) {
    std::cout << "edge " << face.edge_index() << ':';
    for (const auto node : face.nodes())
      std::cout << " (" << node.position().x << ", " << node.position().y << ')';
    std::cout << '\n';
  }
}
