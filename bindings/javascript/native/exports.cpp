// What the module exports to `src/engine.ts`. No exception gets past these functions.

#include <array>
#include <cstddef>
#include <exception>
#include <new>
#include <string_view>
#include <typeinfo>
#include <vector>

#include "calls.hpp"

namespace rafter::javascript {
namespace {

// These three lists are in the order of those in `src/engine.ts` and `src/error.ts`.
constexpr std::array calls{
    answer_skeleton,     answer_skeleton_offset, answer_offset,       answer_point_offset, answer_setback,
    answer_centre_lines, answer_building,        answer_pitched_roof, answer_reduction,    answer_merge};
enum outcome { answered, refused, out_of_memory };
const std::array error_kinds{
    &typeid(crossing_edges),    &typeid(misplaced_ring),     &typeid(degenerate_ring),
    &typeid(lone_point),        &typeid(invalid_coordinate), &typeid(invalid_speed),
    &typeid(wrong_speed_count), &typeid(roof_never_closes),  &typeid(invalid_input),
    &typeid(invalid_argument),  &typeid(limit_exceeded)};

std::vector<double> request_numbers;
reply answer;

void describe(const std::exception& fault) {
  answer = {};
  std::size_t kind = 0;
  while (kind < error_kinds.size() && *error_kinds[kind] != typeid(fault)) ++kind;
  answer.put(kind);
  answer.put_each(std::string_view(fault.what()), [](char letter) { answer.put(letter); });
  const auto* const placed = dynamic_cast<const invalid_input*>(&fault);
  answer.put(placed != nullptr);
  if (placed == nullptr) return;
  answer.put(placed->place().x, placed->place().y);
  answer.put_each(placed->edges(), [](edge_id edge) { answer.put(edge.part, edge.index); });
}

outcome run_or_describe(std::size_t call) {
  try {
    request asked(request_numbers.data());
    calls.at(call)(asked, answer);
    return answered;
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& fault) {
    describe(fault);
    return refused;
  }
}

}  // namespace

/// Null if there is no room.
[[clang::export_name("allocateRequest")]] double* allocate_request(std::size_t size) {
  try {
    request_numbers.resize(size);
    return request_numbers.data();
  } catch (const std::exception&) {
    return nullptr;
  }
}

[[clang::export_name("run")]] int run(std::size_t call) {
  try {
    return run_or_describe(call);
  } catch (const std::bad_alloc&) {
    return out_of_memory;
  }
}

[[clang::export_name("replyAddress")]] const double* reply_address() { return answer.numbers().data(); }

[[clang::export_name("replySize")]] std::size_t reply_size() { return answer.numbers().size(); }

[[clang::export_name("release")]] void release() {
  request_numbers = std::vector<double>();
  answer = {};
}

}  // namespace rafter::javascript
