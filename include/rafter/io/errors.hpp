#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <utility>

#include "rafter/detail/hide_macros.inc"

#include "rafter/types/errors.hpp"

namespace rafter::io {

/// A place in a text. Both count from 1, and the column counts characters.
struct text_place {
  std::size_t line = 1;
  std::size_t column = 1;

  friend bool operator==(const text_place&, const text_place&) = default;
};

/// Text that is malformed, ambiguous, or a kind of geometry that has no skeleton.
class read_error : public error {
 public:
  read_error(text_place place, const std::string& cause, std::string name = {})
      : error("line " + std::to_string(place.line) + ", column " + std::to_string(place.column) + ": " +
              cause),
        place_(place),
        texts_(std::make_shared<std::pair<std::string, std::string>>(cause, std::move(name))) {}

  [[nodiscard]] text_place place() const noexcept { return place_; }
  /// `what()` without the place.
  [[nodiscard]] const std::string& cause() const noexcept { return texts_->first; }
  /// The name of the geometry at fault; empty if it has none, or if the fault hides it.
  [[nodiscard]] const std::string& name() const noexcept { return texts_->second; }

 private:
  text_place place_;
  std::shared_ptr<const std::pair<std::string, std::string>> texts_;  // Shared, so that a copy cannot throw.
};

/// A stream failed to give or to take bytes.
class stream_error : public error {
  using error::error;
};

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
