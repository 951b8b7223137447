// Debian's library for WASI cannot unwind, so a throw ends the program and fails the check.

#include <cstddef>
#include <cstdlib>

extern "C" void* __cxa_allocate_exception(std::size_t /*size*/) noexcept { std::abort(); }
extern "C" void __cxa_throw(void* /*thrown*/, void* /*type*/, void* (* /*destroy*/)(void*)) { std::abort(); }
