#pragma once

#include <concepts>
#include <type_traits>

namespace rafter::detail {

template <class Signature>
class function_ref;

/// A callable, borrowed. What takes one is compiled once rather than for each caller, which matters to the
/// time that every user of a header-only library waits for the compiler.
template <class Result, class... Arguments>
class function_ref<Result(Arguments...)> {
 public:
  template <class Callable>
    requires(!std::same_as<Callable, function_ref> &&
             std::is_invocable_r_v<Result, const Callable&, Arguments...>)
  function_ref(const Callable& callable)
      : callable_(&callable), call_([](const void* object, Arguments... arguments) -> Result {
          return (*static_cast<const Callable*>(object))(arguments...);
        }) {}

  Result operator()(Arguments... arguments) const { return call_(callable_, arguments...); }

 private:
  const void* callable_;
  Result (*call_)(const void*, Arguments...);
};

}  // namespace rafter::detail
