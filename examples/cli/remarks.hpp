#pragma once

#include <cstddef>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "job.hpp"

namespace rafter::cli {

/// What is said once a run, since it is about the file and not about one geometry.
class remarks {
 public:
  explicit remarks(const request& wanted);

  /// Takes note of a finished job, and gives those of its warnings that are the first of their kind.
  [[nodiscard]] std::vector<std::string> on(const job& task);

  /// `last_crs` is that of the input's collection.
  [[nodiscard]] std::vector<std::string> at_end(std::string_view last_crs);

 private:
  [[nodiscard]] bool is_first_crs(std::string_view crs) const;
  [[nodiscard]] std::optional<warning> note_crs(std::string_view crs);

  struct tally {
    std::size_t count = 0;
    bool is_counted = false;
  };

  const request* wanted_;
  std::map<std::string, tally> warnings_;
  std::set<std::string> keys_not_found_;
  std::string crs_name_;  // Of the first geometry that had one.
  std::optional<int> crs_code_;
  bool some_lack_crs_ = false;
  std::size_t seen_ = 0;
  std::size_t done_ = 0;
  std::size_t mended_ = 0;
};

}  // namespace rafter::cli
