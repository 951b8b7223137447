#pragma once

#include <boost/graph/properties.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/property_map/property_map.hpp>

#include <cmath>
#include <concepts>
#include <cstddef>
#include <limits>
#include <type_traits>

#include "rafter/detail/hide_macros.inc"

#include "rafter/adapt/boost_graph/view.hpp"
#include "rafter/types/kernel_choice.hpp"

namespace rafter {

// Tags for `get(tag, skeleton)`, beside Boost's `vertex_index`, `edge_index` and `edge_weight`.
enum vertex_position_t { vertex_position };
enum vertex_time_t { vertex_time };
enum edge_length_t { edge_length };
enum edge_kind_t { edge_kind };

namespace detail {

/// Reads the property `Tag` of a node or of an arc.
template <class Tag>
struct graph_property {};

template <>
struct graph_property<boost::vertex_index_t> {
  static std::size_t of_node(const auto& node) { return node.index(); }
};

template <>
struct graph_property<vertex_position_t> {
  static auto of_node(const auto& node) { return node.position(); }
};

template <>
struct graph_property<vertex_time_t> {
  static auto of_node(const auto& node) { return node.time(); }
};

template <>
struct graph_property<boost::edge_index_t> {
  static std::size_t of_arc(const auto& arc) { return arc.index(); }
};

template <>
struct graph_property<edge_kind_t> {
  static arc_kind of_arc(const auto& arc) { return arc.kind(); }
};

/// The length in the plane, as a double under every kernel, so that a ray's can be infinite.
template <>
struct graph_property<edge_length_t> {
  static double of_arc(const auto& arc) {
    if (arc.is_ray()) return std::numeric_limits<double>::infinity();
    const auto from = arc.source().position();
    const auto to = arc.target().position();
    using number = decltype(from.x);
    if constexpr (std::same_as<number, double>) {
      return std::hypot(to.x - from.x, to.y - from.y);
    } else {
      using exact = typename kernel_for<number>::type;
      return std::hypot(exact::to_double(to.x - from.x), exact::to_double(to.y - from.y));
    }
  }
};

template <>
struct graph_property<boost::edge_weight_t> : graph_property<edge_length_t> {};

template <class Tag>
concept node_tag = requires(skeleton::node node) { graph_property<Tag>::of_node(node); };

template <class Tag>
concept arc_tag = requires(skeleton::arc arc) { graph_property<Tag>::of_arc(arc); };

template <class Tag>
concept property_tag = node_tag<Tag> || arc_tag<Tag>;

template <std::copyable Number, property_tag Tag>
struct property_reader {
  typename basic_skeleton<Number>::node_range nodes;

  auto operator()(std::size_t vertex) const
    requires node_tag<Tag>
  {
    return graph_property<Tag>::of_node(nodes[vertex]);
  }

  auto operator()(graph_edge<Number> edge) const
    requires arc_tag<Tag>
  {
    return graph_property<Tag>::of_arc(edge.arc);
  }
};

template <std::copyable Number, property_tag Tag>
using property_key = std::conditional_t<node_tag<Tag>, std::size_t, graph_edge<Number>>;

template <std::copyable Number, property_tag Tag>
using skeleton_property_map = boost::function_property_map<
    property_reader<Number, Tag>, property_key<Number, Tag>,
    std::invoke_result_t<property_reader<Number, Tag>, property_key<Number, Tag>>>;

}  // namespace detail

/// A readable property map, valid as long as the skeleton's handles are.
template <detail::property_tag Tag, std::copyable Number>
[[nodiscard]] detail::skeleton_property_map<Number, Tag> get(Tag /*tag*/,
                                                             const basic_skeleton<Number>& graph) {
  return {detail::property_reader<Number, Tag>{graph.nodes()}};
}

template <detail::property_tag Tag, std::copyable Number>
[[nodiscard]] auto get(Tag /*tag*/, const basic_skeleton<Number>& graph,
                       detail::property_key<Number, Tag> key) {
  return detail::property_reader<Number, Tag>{graph.nodes()}(key);
}

}  // namespace rafter

namespace boost {
using rafter::get;
}  // namespace boost

template <std::copyable Number, rafter::detail::property_tag Tag>
struct boost::property_map<rafter::basic_skeleton<Number>, Tag> {
  using type = rafter::detail::skeleton_property_map<Number, Tag>;
  using const_type = type;
};

template <std::copyable Number, rafter::detail::property_tag Tag>
struct boost::property_map<const rafter::basic_skeleton<Number>, Tag>
    : property_map<rafter::basic_skeleton<Number>, Tag> {};

#include "rafter/detail/restore_macros.inc"
