#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <ostream>
#include <span>
#include <string>
#include <string_view>

#include "rafter/detail/hide_macros.inc"

#include "rafter/detail/io/write/svg_canvas.hpp"
#include "rafter/io/svg_picture.hpp"

namespace rafter::io {

enum class svg_layout : std::uint8_t {
  sheet,  ///< A grid with a titled tile for each picture, each at its own scale.
  map,    ///< All in one frame, where their coordinates put them.
};

namespace detail {

class svg_page {
 public:
  svg_page(std::ostream& stream, std::span<const svg_picture> pictures)
      : sink_(stream), pictures_(pictures) {}

  void write_map() {
    bounding_box frame;
    for (const svg_picture& picture : pictures_) frame.include(picture.drawing_.frame());
    const double longer = std::max(frame.width(), frame.height());
    const auto pixels = [longer](double length) {
      return longer > 0 ? std::max(std::round(length / longer * page_size), 40.0) : page_size;
    };
    const point size{pixels(frame.width()), pixels(frame.height())};
    open(size);
    svg_canvas canvas(sink_, frame, {{0, 0}, size});
    double mean_width = 0;
    for (const svg_picture& picture : pictures_) {
      mean_width += canvas.line_width(picture.drawing_) / static_cast<double>(pictures_.size());
    }
    for (const svg_picture& picture : pictures_) canvas.paint(picture.drawing_, picture.title_, mean_width);
    close();
  }

  void write_sheet() {
    std::size_t columns = 1;
    while (columns * columns < pictures_.size()) ++columns;
    const std::size_t rows = (pictures_.size() + columns - 1) / columns;
    const double tile = std::max(std::round(page_size / static_cast<double>(columns)), 250.0);
    const auto corner_at = [tile](std::size_t column, std::size_t row) {
      return point{tile * static_cast<double>(column), (tile + caption_height) * static_cast<double>(row)};
    };
    open(corner_at(columns, rows));
    for (std::size_t at = 0; const svg_picture& picture : pictures_) {
      const point corner = corner_at(at % columns, at / columns);
      ++at;
      const bounding_box box{corner, {corner.x + tile, corner.y + tile}};
      svg_canvas canvas(sink_, picture.drawing_.frame(), box.widened(-4));
      canvas.paint(picture.drawing_, picture.title_, canvas.line_width(picture.drawing_));
      write_caption(picture.title_, {corner.x + tile / 2, box.high.y + caption_height / 2});
    }
    close();
  }

 private:
  static constexpr double page_size = 1000;
  static constexpr double caption_height = 24;

  void open(point size) {
    sink_ << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << size.x << R"(" height=")" << size.y
          << R"(" viewBox="0 0 )" << size.x << ' ' << size.y
          << R"(" fill="none" stroke-linecap="round" stroke-linejoin="round">)" << '\n'
          << R"(<rect width="100%" height="100%" fill="white"/>)" << '\n';
  }

  void write_caption(std::string_view title, point middle) {
    std::string_view rest = title;
    for (int kept = 0; kept < 32 && !rest.empty(); ++kept) static_cast<void>(take_character(rest));
    sink_ << R"(<text x=")" << middle.x << R"(" y=")" << middle.y
          << R"(" fill="#222" font-family="sans-serif" font-size="12" text-anchor="middle">)"
          << xml_text(title.substr(0, title.size() - rest.size())) << (rest.empty() ? "" : "...")
          << "</text>\n";
  }

  void close() {
    sink_ << "</svg>\n";
    sink_.flush();
  }

  text_sink sink_;
  std::span<const svg_picture> pictures_;
};

}  // namespace detail

/// Writes one SVG document. Throws `stream_error`.
inline void write_svg(std::ostream& stream, std::span<const svg_picture> pictures,
                      svg_layout layout = svg_layout::sheet) {
  detail::svg_page page(stream, pictures);
  if (layout == svg_layout::sheet && pictures.size() > 1) {
    page.write_sheet();
  } else {
    page.write_map();
  }
}

inline void write_svg(std::ostream& stream, const svg_picture& picture) { write_svg(stream, {&picture, 1}); }

}  // namespace rafter::io

#include "rafter/detail/restore_macros.inc"
