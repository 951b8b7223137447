# Builds dist/rafter.wasm. The script `build` beside this file installs the toolchain first.

root := ../../..
objects := ../build/native
module := ../dist/rafter.wasm

CXX := clang++-16
# Debian's library for WASI has no threads, so the port's stand-ins come first. Clang finds that library by
# itself only if the host's libc++ is installed too.
includes := -I$(root)/include -isystem $(root)/tests/ports/wasi -isystem /usr/include/wasm32-wasi/c++/v1
features := -fwasm-exceptions -msimd128 -mbulk-memory -mnontrapping-fptoint -msign-ext
flags := --target=wasm32-wasi -std=c++20 -DNDEBUG -DRAFTER_COMPILED $(features) $(includes)
# A tenth smaller than plain -O2, and as quick. -Os is slower.
tuning := -O2 -fno-unroll-loops -fno-vectorize -mllvm -inline-threshold=120
warnings := -Wall -Wextra -Wpedantic -Wconversion -Wshadow

own_sources := $(wildcard *.cpp)
units := $(patsubst %.cpp,$(objects)/%.o,compiled.cpp $(own_sources))
vpath compiled.cpp $(root)/include/rafter

# With the stack first, an overflow traps and spoils no data. With an -O flag, clang would run any wasm-opt that
# it finds, which fails on a stripped module.
$(module): $(units)
	@mkdir -p $(@D)
	$(CXX) --target=wasm32-wasi -mexec-model=reactor $^ -o $@ \
	  -Wl,-z,stack-size=1048576,--stack-first,--strip-all,--compress-relocations

$(objects)/%.o: %.cpp Makefile
	@mkdir -p $(@D)
	$(CXX) $(flags) $(tuning) $(warnings) -MMD -MP -c $< -o $@

.PHONY: all lint format $(own_sources:=.tidy)
all: $(module) lint
lint: format $(own_sources:=.tidy)

format:
	clang-format-16 --dry-run --Werror *.cpp *.hpp

$(own_sources:=.tidy): %.tidy:
	clang-tidy-16 --quiet --header-filter='/(wire|calls)\.hpp' --checks='clang-diagnostic-*' $* -- $(flags) $(warnings)

-include $(units:.o=.d)
