#pragma once

#include <algorithm>
#include <atomic>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <limits>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include "rafter/detail/base/index.hpp"
#include "rafter/types/arc_kind.hpp"
#include "rafter/types/point.hpp"

namespace rafter::detail {

template <class Number>
struct node_row {
  Number x;
  Number y;
  Number time;

  friend bool operator==(const node_row&, const node_row&) = default;
};

/// Half-arc `2 * arc + i` leaves `node[i]` and has `face[i]` on its left.
struct arc_row {
  index node[2];
  index face[2];

  friend bool operator==(const arc_row&, const arc_row&) = default;
};

struct face_row {
  index edge;
  bool reversed;
  bool cap;
  bool inside;
  bool bounded;
  bool bevel = false;
  bool step = false;

  friend bool operator==(const face_row&, const face_row&) = default;
};

/// An edge by its part and its place there, from its number and those of the parts' first edges.
[[nodiscard]] inline edge_id edge_at(const table<index>& part_starts, std::size_t number) {
  const auto* const part = std::upper_bound(part_starts.begin(), part_starts.end(), number) - 1;
  return {static_cast<std::size_t>(part - part_starts.begin()), number - *part};
}

/// A table that is only made when it is first read, since few callers want it. It is no part of a value.
class lazy_table {
 public:
  lazy_table() = default;
  lazy_table(const lazy_table& /*other*/) noexcept {}
  // NOLINTNEXTLINE(performance-unnecessary-value-param): by value, it serves for moves too.
  lazy_table& operator=(lazy_table /*other*/) noexcept {
    delete rows_.exchange(nullptr);
    return *this;
  }
  ~lazy_table() { delete rows_.load(); }

  /// Threads that come first together each make it, and one wins.
  template <std::invocable Make>
  [[nodiscard]] const table<index>& get(Make make) const {
    const table<index>* known = rows_.load();
    if (known != nullptr) return *known;
    const scratch::pause outlives_call;
    auto made = std::make_unique<const table<index>>(make());
    return rows_.compare_exchange_strong(known, made.get()) ? *made.release() : *known;
  }

  friend bool operator==(const lazy_table& /*a*/, const lazy_table& /*b*/) { return true; }

 private:
  mutable std::atomic<const table<index>*> rows_ = nullptr;
};

struct node_definitions;

/// Set if the input's vertices are rounded, or exact nodes are to follow. It is no part of a value.
struct kept_definitions {
  std::shared_ptr<const node_definitions> nodes;

  friend bool operator==(const kept_definitions& /*a*/, const kept_definitions& /*b*/) { return true; }
};

/// Holds the rows of several tables. It is no part of a value, as copies of those have their own.
class common_block {
 public:
  common_block() = default;
  common_block(const common_block& /*other*/) noexcept {}
  common_block(common_block&&) = default;
  common_block& operator=(const common_block& /*other*/) noexcept { return *this; }
  common_block& operator=(common_block&&) = default;
  ~common_block() = default;

  /// Takes in what the tables have borrowed from a `scratch`, with one allocation. Only once.
  void take_in(std::initializer_list<byte_buffer*> tables) {
    const scratch::pause outlives_call;
    std::size_t size = 0;
    for (const byte_buffer* each : tables) size += each->borrowed_size();
    char* room = static_cast<char*>(bytes_.extend(size));
    for (byte_buffer* each : tables) each->move_out(room);
  }

  friend bool operator==(const common_block& /*a*/, const common_block& /*b*/) { return true; }

 private:
  byte_buffer bytes_;
};

/// The connectivity of a skeleton. Input vertices come first among the nodes, and the ends of rays last.
struct skeleton_links {
  index vertex_count = 0;
  index finite_count = 0;
  bool of_graph = false;
  double mitre_limit = std::numeric_limits<double>::infinity();
  table<arc_row> arcs;
  table<arc_kind> arc_kinds;
  table<face_row> faces;
  /// For each face. Empty where the nodes tell them: without bevels, and for vertices that doubles hold.
  table<point> normals;
  table<double> speeds;      ///< For each face. Empty if all are 1.
  table<index> face_starts;  ///< Into `face_arcs`; one more than there are faces.
  table<index> face_arcs;    ///< Half-arcs, counter-clockwise from the end of each face's edge.
  table<index> node_starts;  ///< Into `node_arcs`; one more than there are nodes.
  table<index> node_arcs;    ///< The half-arcs that leave each node.
  table<index> part_starts;  ///< The number of each input part's first edge.
  /// For each ray that leaves a face, in order: the face, and the place of the ray's far end among its nodes.
  table<std::pair<index, index>> outgoing_rays;

  lazy_table places_in_faces;
  kept_definitions definitions;

  common_block block;

  [[nodiscard]] index place_in_face(index half) const {
    return places_in_faces.get([this] {
      table<index> places(face_arcs.size());
      for (index k = 0; k < count_of(face_arcs); ++k)
        places[face_arcs[k]] = k - face_starts[arcs[face_arcs[k] / 2].face[face_arcs[k] % 2]];
      return places;
    })[half];
  }

  friend bool operator==(const skeleton_links&, const skeleton_links&) = default;
};

template <class Number>
struct skeleton_tables : skeleton_links {
  std::conditional_t<std::is_same_v<Number, double>, table<node_row<double>>, std::vector<node_row<Number>>>
      nodes;

  /// The last step of a call. The tables may only be read afterwards.
  void stop_borrowing() {
    byte_buffer no_rows;
    byte_buffer* node_rows = &no_rows;
    if constexpr (std::is_same_v<Number, double>) node_rows = &nodes.buffer();
    block.take_in({node_rows, &arcs.buffer(), &arc_kinds.buffer(), &faces.buffer(), &normals.buffer(),
                   &speeds.buffer(), &face_starts.buffer(), &face_arcs.buffer(), &node_starts.buffer(),
                   &node_arcs.buffer(), &part_starts.buffer(), &outgoing_rays.buffer()});
  }

  friend bool operator==(const skeleton_tables&, const skeleton_tables&) = default;
};

/// For the library's own functions that make one skeleton from another.
struct skeleton_access {
  [[nodiscard]] static const auto& tables_of(const auto& source) { return *source.data_; }
};

}  // namespace rafter::detail
