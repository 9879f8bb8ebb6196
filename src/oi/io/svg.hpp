#pragma once

#include <span>
#include <string>
#include <string_view>

namespace oi::detail {

/// Text from `printable`, as it must stand in an XML element or attribute.
[[nodiscard]] std::string xml_escaped(std::string_view text);

/// An SVG picture on white. Coordinates are pixels from the top left; colours are CSS colours.
class Svg {
 public:
  struct Point {
    double x;
    double y;
  };
  enum class Anchor { kStart, kMiddle, kEnd };

  /// Any bytes, centred on the point's height. They stay text, whatever they hold.
  void text(Point at, std::string_view words, Anchor anchor, std::string_view colour = "#222");
  void line(Point from, Point to, std::string_view colour, double width = 1);
  void polyline(std::span<const Point> points, std::string_view colour, double width);
  void dot(Point at, std::string_view colour);
  void box(Point corner, Point size, std::string_view colour);

  [[nodiscard]] std::string document(Point size) const;

 private:
  std::string body_;
};

}  // namespace oi::detail
