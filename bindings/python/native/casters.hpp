#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>

#include <memory>
#include <span>
#include <utility>
#include <vector>

#include "arrays.hpp"

namespace rafter::python {

template <array_element Value>
using borrowed_array =
    nanobind::ndarray<const Value, nanobind::ndim<1>, nanobind::c_contig, nanobind::device::cpu>;

template <array_element Value>
[[nodiscard]] std::span<const Value> span_of(const borrowed_array<Value>& source) {
  return {source.data(), source.size()};
}

}  // namespace rafter::python

// These keep Python out of the other units, whose functions can then run without the interpreter's lock.
namespace nanobind::detail {

template <>
struct type_caster<rafter::python::column> {
  NB_TYPE_CASTER(rafter::python::column, const_name("numpy.ndarray"))

  bool from_python(handle source, uint32_t flags, cleanup_list* cleanup) noexcept {
    if (!keeper.from_python(source, flags, cleanup)) return false;
    value.values = rafter::python::span_of(keeper.value);
    return true;
  }

  make_caster<rafter::python::borrowed_array<double>> keeper;
};

template <rafter::python::array_element Element>
struct type_caster<rafter::python::array<Element>> {
  NB_TYPE_CASTER(rafter::python::array<Element>, const_name("numpy.ndarray"))

  static handle from_cpp(Value&& source, rv_policy /*policy*/, cleanup_list* cleanup) {
    using storage = std::vector<Element>;
    using result = ndarray<numpy, Element, ndim<1>>;
    auto values = std::make_unique<storage>(std::move(source.values));
    const capsule owner(values.get(), [](void* held) noexcept { delete static_cast<storage*>(held); });
    storage* const kept = values.release();
    return make_caster<result>::from_cpp(result(kept->data(), {kept->size()}, owner), rv_policy::reference,
                                         cleanup);
  }
};

}  // namespace nanobind::detail
