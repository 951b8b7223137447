#pragma once

#include <filesystem>
#include <ostream>
#include <streambuf>
#include <string>
#include <vector>

namespace rafter::cli {

/// Standard output, or a file that takes the place of an old one only when it is complete. A failure throws
/// `io::stream_error` with the system's reason. A program has one at a time.
class output_file : private std::streambuf {
 public:
  explicit output_file(const std::string& path);
  output_file(const output_file&) = delete;
  output_file& operator=(const output_file&) = delete;
  ~output_file() override;

  [[nodiscard]] std::ostream& stream() { return stream_; }
  [[nodiscard]] bool is_terminal() const { return is_terminal_; }
  [[nodiscard]] bool replaces_file() const { return !draft_.empty(); }

  /// Lets a reader at the far end of a pipe go on.
  void flush_if_watched();
  /// Without this, an old file stays as it was.
  void commit();

 private:
  int_type overflow(int_type c) override;

  void open_draft(const std::filesystem::path& path);
  void write_out();
  void check(bool succeeded) const;

  std::string name_;
  std::filesystem::path target_;
  std::string draft_;  // Empty where the output is written directly.
  int descriptor_ = -1;
  bool is_terminal_ = false;
  std::vector<char> block_ = std::vector<char>(65'536);
  std::ostream stream_{this};
};

/// Whether the two are one regular file, be it by their names or as the standard streams.
[[nodiscard]] bool is_one_file(const std::string& input, const std::string& output);

}  // namespace rafter::cli
