#include "remarks.hpp"

#include <utility>

#include "rafter/io/crs.hpp"
#include "rafter/io/properties.hpp"
#include "rafter/io/text.hpp"

namespace rafter::cli {
namespace {

constexpr int wgs84_code = 4326;

}  // namespace

remarks::remarks(const request& wanted)
    : wanted_(&wanted),
      keys_not_found_{wanted.roof.keys.wall_height, wanted.roof.keys.floors, wanted.roof.keys.pitch,
                      wanted.speeds.pitch_key.value_or(""), wanted.setbacks.key.value_or("")} {
  keys_not_found_.erase("");
}

std::vector<std::string> remarks::on(const job& task) {
  const io::attributes& about = task.input.attributes;
  ++seen_;
  std::erase_if(keys_not_found_,
                [&](const std::string& key) { return io::find_property(about, key) != nullptr; });
  std::vector<warning> all = task.warnings;
  if (!task.refusal) {
    ++done_;
    if (task.was_mended) ++mended_;
    if (auto differing = note_crs(about.crs)) all.push_back(std::move(*differing));
  }
  std::vector<std::string> texts;
  for (warning& each : all) {
    tally& so_far = warnings_.try_emplace(each.kind, tally{0, each.is_counted}).first->second;
    if (so_far.count++ == 0) texts.push_back(std::move(each.text));
  }
  return texts;
}

/// Heights are not read, so only the horizontal system counts.
bool remarks::is_first_crs(std::string_view crs) const {
  return crs_code_ ? io::epsg_code(crs) == crs_code_ : io::crs_name(crs) == crs_name_;
}

std::optional<warning> remarks::note_crs(std::string_view crs) {
  const std::string name = io::crs_name(crs);
  some_lack_crs_ = some_lack_crs_ || name.empty();
  if (crs_name_.empty()) {
    crs_name_ = name;
    crs_code_ = io::epsg_code(crs);
  }
  if (!name.empty() && !is_first_crs(crs)) {
    return warning{
        "crs", "the reference systems differ: " + name + " after " + crs_name_ + "; nothing is converted"};
  }
  const bool labels_all = wanted_->format == format::geojson && !crs_name_.empty() && crs_code_ != wgs84_code;
  if (!labels_all || !some_lack_crs_) return std::nullopt;
  return warning{"crs",
                 "only some geometries name a reference system; the output gives " + crs_name_ + " to all"};
}

std::vector<std::string> remarks::at_end(std::string_view last_crs) {
  std::vector<std::string> texts;
  const std::string late = io::crs_name(last_crs);
  if (some_lack_crs_ && !late.empty() && !is_first_crs(last_crs)) {
    if (!crs_name_.empty() && !warnings_.contains("crs")) {
      texts.push_back("warning: " + note_crs(last_crs).value().text);
    } else if (wanted_->format == format::geojsonl) {
      texts.push_back("warning: the crs " + late +
                      " came after the features, too late for geojsonl; give a file, not a pipe");
    }
  }
  for (const auto& [kind, each] : warnings_) {
    if (!each.is_counted || each.count < 2) continue;
    texts.push_back(std::to_string(each.count) + " geometries in all: " + kind);
  }
  for (const std::string& key : keys_not_found_) {
    if (done_ > 0) texts.push_back("warning: no feature has the property " + io::excerpt(key));
  }
  if (mended_ > 0)
    texts.push_back("mended " + std::to_string(mended_) + " of " + std::to_string(seen_) +
                    (seen_ == 1 ? " geometry" : " geometries"));
  return texts;
}

}  // namespace rafter::cli
