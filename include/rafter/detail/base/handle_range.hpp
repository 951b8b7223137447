#pragma once

#include <compare>
#include <concepts>
#include <cstddef>
#include <iterator>
#include <ranges>
#include <type_traits>

#include "rafter/detail/base/index.hpp"

namespace rafter::detail {

/// Asks no more, since the handles that it makes are still incomplete where ranges of them are named.
template <class Maker>
concept handle_maker = std::is_trivially_copyable_v<Maker>;

/// The handles that `Maker` makes of a run of numbers.
template <handle_maker Maker>
class handle_range : public std::ranges::view_base {
 public:
  class iterator {
   public:
    using value_type = std::invoke_result_t<const Maker&, index>;
    using reference = value_type;
    using pointer = void;
    using difference_type = std::ptrdiff_t;
    using iterator_category = std::random_access_iterator_tag;

    iterator() = default;
    iterator(Maker maker, difference_type at) : maker_(maker), at_(at) {}

    reference operator*() const { return maker_(static_cast<index>(at_)); }
    reference operator[](difference_type step) const { return *(*this + step); }
    iterator& operator+=(difference_type step) {
      at_ += step;
      return *this;
    }
    iterator& operator-=(difference_type step) { return *this += -step; }
    iterator& operator++() { return *this += 1; }
    iterator& operator--() { return *this += -1; }
    iterator operator++(int) { return {maker_, at_++}; }
    iterator operator--(int) { return {maker_, at_--}; }
    friend iterator operator+(iterator at, difference_type step) { return at += step; }
    friend iterator operator+(difference_type step, iterator at) { return at += step; }
    friend iterator operator-(iterator at, difference_type step) { return at -= step; }
    friend difference_type operator-(const iterator& a, const iterator& b) { return a.at_ - b.at_; }
    friend bool operator==(const iterator& a, const iterator& b) { return a.at_ == b.at_; }
    friend std::strong_ordering operator<=>(const iterator& a, const iterator& b) { return a.at_ <=> b.at_; }

   private:
    Maker maker_{};
    difference_type at_ = 0;
  };

  handle_range() = default;
  handle_range(Maker maker, index first, index last) : maker_(maker), first_(first), last_(last) {}

  [[nodiscard]] iterator begin() const { return {maker_, static_cast<std::ptrdiff_t>(first_)}; }
  [[nodiscard]] iterator end() const { return {maker_, static_cast<std::ptrdiff_t>(last_)}; }
  [[nodiscard]] std::size_t size() const { return last_ - first_; }
  [[nodiscard]] bool empty() const { return first_ == last_; }
  [[nodiscard]] auto operator[](std::size_t at) const { return maker_(first_ + static_cast<index>(at)); }
  [[nodiscard]] auto front() const { return maker_(first_); }
  [[nodiscard]] auto back() const { return maker_(last_ - 1); }

 private:
  Maker maker_{};
  index first_ = 0;
  index last_ = 0;
};

}  // namespace rafter::detail

template <class Maker>
inline constexpr bool std::ranges::enable_borrowed_range<rafter::detail::handle_range<Maker>> = true;
