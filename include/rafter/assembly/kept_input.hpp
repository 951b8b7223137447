#pragma once

#include <memory>
#include <utility>

#include "rafter/base/skeleton_tables.hpp"
#include "rafter/kernel/geometry.hpp"

namespace rafter::detail {

/// The exact input of a skeleton whose vertices are rounded, and the planes that define its events.
class kept_input final : public exact_times {
 public:
  kept_input(std::shared_ptr<const exact_source> source, const geometry& shapes, const table<site>& events)
      : source_(std::move(source)), events_(events) {
    shapes_.ends = shapes.ends;
    shapes_.corners = shapes.corners;
    shapes_.fences = shapes.fences;
    shapes_.cuts = shapes.cuts;
    shapes_.bevels = shapes.bevels;
  }

  [[nodiscard]] int compare(index event, double level) const override {
    const plane_triple& planes = events_[event].planes;
    return source_->sign(shapes_,
                         {question::topic::time, {planes[0], planes[1], planes[2], ground}, {}, {}, level});
  }

 private:
  std::shared_ptr<const exact_source> source_;
  geometry shapes_;
  table<site> events_;
};

}  // namespace rafter::detail
