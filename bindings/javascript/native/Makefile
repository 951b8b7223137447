# Builds dist/rafter.wasm. The script `build` beside this file installs the toolchain first.

root := ../../..
objects := ../build/native
module := ../dist/rafter.wasm

CXX := clang++-16
# Debian's library for WASI has no threads, so the port's stand-ins come first. Clang finds that library by
# itself only if the host's libc++ is installed too.
includes := -I$(root)/include -isystem $(root)/tests/ports/wasi -isystem /usr/include/wasm32-wasi/c++/v1
flags := --target=wasm32-wasi -std=c++20 -O2 -DNDEBUG -DRAFTER_COMPILED -fwasm-exceptions \
  -mbulk-memory -mnontrapping-fptoint -msign-ext $(includes)
warnings := -Wall -Wextra -Wpedantic -Wconversion -Wshadow

own_sources := $(wildcard *.cpp)
units := $(patsubst %.cpp,$(objects)/%.o,compiled.cpp $(own_sources))
vpath compiled.cpp $(root)/include/rafter

# With the stack first, an overflow traps and spoils no data.
$(module): $(units)
	@mkdir -p $(@D)
	$(CXX) $(flags) -mexec-model=reactor -Wl,-z,stack-size=1048576,--stack-first,--strip-all $^ -o $@

$(objects)/%.o: %.cpp Makefile
	@mkdir -p $(@D)
	$(CXX) $(flags) $(warnings) -MMD -MP -c $< -o $@

.PHONY: all lint format $(own_sources:=.tidy)
all: $(module) lint
lint: format $(own_sources:=.tidy)

format:
	clang-format-16 --dry-run --Werror *.cpp *.hpp

$(own_sources:=.tidy): %.tidy:
	clang-tidy-16 --quiet --header-filter='/(wire|calls)\.hpp' --checks='clang-diagnostic-*' $* -- $(flags) $(warnings)

-include $(units:.o=.d)
