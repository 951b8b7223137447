#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "rafter/detail/io/text/escape.hpp"
#include "rafter/detail/io/text/text_sink.hpp"
#include "rafter/detail/io/write/svg_layers.hpp"

namespace rafter::io::detail {

/// Paints drawings into a rectangle of the page. Coordinates are turned into pixels here, since viewers
/// work in floats and would garble those of a map.
class svg_canvas {
 public:
  /// `frame` is fitted into the middle of `box`, with y upward.
  svg_canvas(text_sink& sink, const bounding_box& frame, const bounding_box& box)
      : sink_(&sink), frame_(frame) {
    const double span = std::max(frame.width() / box.width(), frame.height() / box.height());
    scale_ = std::isnormal(span) ? 1 / span : 0;
    corner_ = {box.low.x + (box.width() - frame.width() * scale_) / 2,
               box.low.y + (box.height() - frame.height() * scale_) / 2};
  }

  /// Thinner where there is more to see, or less room.
  [[nodiscard]] double line_width(const drawing& picture) const {
    std::size_t count = 1;
    for (const layer_content& content : picture.layers)
      count += content.strokes.size() + content.ring_point_count();
    const double room = picture.frame().diagonal() * scale_ / std::sqrt(static_cast<double>(count));
    return std::clamp(room / 18, 0.15, 1.5);
  }

  void paint(const drawing& picture, std::string_view title, double width) {
    *sink_ << "<g>";
    if (!title.empty()) *sink_ << "<title>" << xml_text(title) << "</title>";
    *sink_ << '\n';
    for (std::size_t at = 0; at < picture.layers.size(); ++at)
      paint(picture.layers[at], layer_styles[at], width);
    *sink_ << "</g>\n";
  }

 private:
  /// XML parsers refuse an attribute of more than ten million bytes. Strokes can go on in another path, but
  /// the rings of an area cannot, so past this count they lose what is finer than half a pixel.
  static constexpr std::size_t most_ring_points = 400'000;
  static constexpr std::size_t most_strokes_in_path = 50'000;

  [[nodiscard]] static double rounded(double pixels) { return std::round(pixels * 1000) / 1000; }

  void paint(const layer_content& content, const layer_style& style, double width) {
    if (content.rings.empty() && content.strokes.empty()) return;
    std::string opening = "<path class=\"" + std::string(style.name) + "\" " + std::string(style.paint);
    opening += " stroke-width=\"" + number_text(rounded(width * style.weight)) + "\" d=\"";
    std::string closing = "\"/>\n";
    // libxml2 empties its buffer only in the gaps between tags, and gives up if that grows too large.
    if (content.strokes.size() + content.ring_point_count() > 2'000)
      closing += std::string(8'192, ' ') + '\n';
    *sink_ << opening;
    const double least_step = content.ring_point_count() > most_ring_points ? 0.5 : 0;
    for (const auto& ring : content.rings) write_ring(ring, least_step);
    for (std::size_t count = 0; const stroke& each : content.strokes) {
      const auto ends = frame_.clip(each.from, each.step, each.is_ray ? bounding_box::infinity : 1);
      if (!ends) continue;
      if (++count % most_strokes_in_path == 0) *sink_ << closing << opening;
      write('M', ends->first);
      write(' ', ends->second);
    }
    *sink_ << closing;
  }

  void write_ring(std::span<const point> ring, double least_step) {
    point last = ring.front();
    write('M', last);
    for (const point& at : ring.subspan(1)) {
      if (std::hypot(at.x - last.x, at.y - last.y) * scale_ >= least_step) write(' ', last = at);
    }
    *sink_ << "Z\n";
  }

  void write(char command, point at) {
    *sink_ << command << rounded(corner_.x + (at.x - frame_.low.x) * scale_) << ','
           << rounded(corner_.y + (frame_.high.y - at.y) * scale_);
  }

  text_sink* sink_;
  bounding_box frame_;
  point corner_;
  double scale_ = 0;
};

}  // namespace rafter::io::detail
