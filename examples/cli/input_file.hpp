#pragma once

#include <cerrno>
#include <cstdint>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <optional>
#include <string>
#include <system_error>

#include "rafter/io/errors.hpp"
#include "request.hpp"

namespace rafter::cli {

/// A file, or standard input.
class input_file {
 public:
  explicit input_file(const std::string& path) : name_(path == standard_stream ? "standard input" : path) {
    if (path == standard_stream) return;
    std::error_code fault;
    if (std::filesystem::is_directory(path, fault)) fail(EISDIR);
    file_.open(path, std::ios::binary);
    if (!file_) fail(errno);
    const std::uintmax_t size = std::filesystem::file_size(path, fault);
    if (!fault) size_ = size;
  }

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::istream& stream() { return file_.is_open() ? file_ : std::cin; }

  [[nodiscard]] bool is_regular_file() const { return size_ != 0; }

  /// From 0 to 1; nothing for a pipe.
  [[nodiscard]] std::optional<double> share_read() {
    if (size_ == 0) return std::nullopt;
    const std::streamoff at = file_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in);
    return static_cast<double>(at) / static_cast<double>(size_);
  }

 private:
  [[noreturn]] void fail(int reason) const {
    throw io::stream_error("cannot read " + name_ + ": " + std::generic_category().message(reason));
  }

  std::string name_;
  std::ifstream file_;
  std::uintmax_t size_ = 0;
};

}  // namespace rafter::cli
