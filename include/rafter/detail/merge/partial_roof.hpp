#pragma once

#include <cstdint>
#include <utility>

#include "rafter/detail/merge/slab.hpp"

namespace rafter::detail {

/// How an arc runs, in the order in which a face's chain may hold them.
enum class course : std::uint8_t {
  stub,  ///< No length: it hangs a joint on a point that other arcs may reach.
  valley_up,
  flat_up,
  ridge,
  flat_down,
  valley_down,
};

enum class ending : std::uint8_t {
  open,     ///< It runs on until it leaves one of its slabs, if ever.
  node,     ///< Where the face that is its `holder` was closed.
  closing,  ///< At the joint that closes its cell.
};

/// An arc of a partial roof, directed as its splicing path ran. Its left face, `face[0]`, comes earlier in
/// the chain.
struct roof_arc {
  course runs;
  ending ends;
  std::uint8_t holder;  ///< The hand of the face that keeps its end, or `held_by_joint`.
  index face[2];
  index previous[2];  ///< The arc before this one in each face.

  [[nodiscard]] bool is_flat() const { return runs == course::flat_up || runs == course::flat_down; }
  [[nodiscard]] arc_kind kind() const {
    return runs == course::ridge ? arc_kind::ridge : is_flat() ? arc_kind::flat : arc_kind::valley;
  }
};

/// A stub ends at the joint of its right face, until a path crosses it.
inline constexpr std::uint8_t held_by_joint = 2;

/// A face's two chains of arcs. `last[0]` ends the one that has it on the left, which starts at the right end
/// of its edge, and `last[1]` the one from the left end. The arcs of the final roof are a prefix of each.
struct roof_face {
  /// Where it was last closed. Every node closes a face, and a face holds the end of none but the last arcs
  /// of its chains: a path that goes on from there hands it to the face that it leaves.
  [[no_unique_address]] site end;
  bool is_closed;  ///< Whether the two chains end at one node.
  index last[2];

  void clear() {
    last[0] = last[1] = none;
    is_closed = false;
  }
};

/// The partial roofs of disjoint chains of slabs, in a compact form: two stacks of arcs for each face, and no
/// vertices or fringe. `detail/parts/roof_surface.hpp` makes the paper's edge list of it. The arcs of each
/// form a forest whose leaves are its joints, so k slabs need fewer than 2k arcs, and one more for each stub.
struct partial_roofs {
  table<roof_face> faces;
  index arcs_for_each_slab = 2;
  table<roof_arc> arcs;

  /// Each face is to be cleared before its first use.
  explicit partial_roofs(const slab_set& all) {
    faces.resize_for_overwrite(all.size());
    for (const joint& each : all.joints) {
      if (each.closes_pocket) arcs_for_each_slab = 3;
    }
    arcs.resize_for_overwrite(std::size_t{arcs_for_each_slab} * faces.size());
  }
};

/// The places for arcs that one editor has left: a range never used, and a list of those given back.
struct arc_store {
  index unused = 0;
  index unused_end = 0;
  index first_free = none;
};

/// Adds and removes the arcs of some partial roofs, within storage that no other thread uses.
class roof_editor {
 public:
  /// Takes the storage of the slabs from `begin` to `end`, counted in any one order.
  roof_editor(partial_roofs& roofs, index begin, index end)
      : roofs_(&roofs), store_{begin * roofs.arcs_for_each_slab, end * roofs.arcs_for_each_slab} {}

  [[nodiscard]] arc_store store() const { return store_; }

  /// Takes over what an editor that is done has left.
  void absorb(const arc_store& other) {
    for (index number = other.unused; number < other.unused_end; ++number) release(number);
    for (index number = other.first_free; number != none;)
      release(std::exchange(number, arc(number).previous[0]));
  }

  [[nodiscard]] roof_arc& arc(index number) const { return roofs_->arcs[number]; }
  [[nodiscard]] roof_face& face(index number) const { return roofs_->faces[number]; }

  /// Pushes an open arc on the chains of two faces.
  roof_arc& push(index left, index right, course runs) {
    index number = store_.first_free;
    if (number != none) {
      store_.first_free = arc(number).previous[0];
    } else {
      ensure(store_.unused < store_.unused_end, "a partial roof has too many arcs");
      number = store_.unused++;
    }
    roof_arc& added = arc(number);
    added.runs = runs;
    added.ends = ending::open;
    added.face[0] = left;
    added.face[1] = right;
    added.previous[0] = std::exchange(face(left).last[0], number);
    added.previous[1] = std::exchange(face(right).last[1], number);
    return added;
  }

  /// Makes an arc the last of both its chains. What followed is no part of the final roof, so it goes from
  /// the faces across it too: the paper's fringe simplification.
  void cut_after(index number) {
    const auto blocker = [&](index of) {
      const index in_left_face = face(arc(of).face[0]).last[0];
      return in_left_face != of ? in_left_face : face(arc(of).face[1]).last[1];
    };
    for (index at = number;;) {
      if (const index later = blocker(at); later != at) {
        if (at != number) waiting_.push_back(at);
        at = later;
        continue;
      }
      if (at == number) return;
      pop(at);
      at = waiting_.empty() ? number : waiting_.back();
      if (at != number) waiting_.pop_back();
    }
  }

 private:
  void release(index number) { arc(number).previous[0] = std::exchange(store_.first_free, number); }

  void pop(index number) {
    for (const index hand : {0U, 1U}) {
      roof_face& own = face(arc(number).face[hand]);
      own.last[hand] = arc(number).previous[hand];
      own.is_closed = false;
    }
    release(number);
  }

  partial_roofs* roofs_;
  arc_store store_;
  table<index> waiting_;
};

}  // namespace rafter::detail
