#include "oi/music/piano_roll.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "oi/base/error.hpp"
#include "oi/io/svg.hpp"

namespace oi {
namespace {

using detail::Svg;
using Anchor = Svg::Anchor;

constexpr double kLeft = 56;
constexpr double kTop = 44;
constexpr double kKeyHeight = 6;
constexpr double kCurveHeight = 100;
constexpr double kGap = 16;
constexpr const char* kGrid = "#e2e2e2";

// From pale for soft to dark for loud, so that it also reads in grey.
std::string colour_of(int velocity) {
  constexpr std::array<std::array<double, 3>, 5> kStops = {
      {{255, 237, 160}, {254, 200, 90}, {240, 110, 60}, {140, 25, 110}, {20, 10, 60}}};
  const double place = velocity * (kStops.size() - 1.0) / (kMaxVelocity + 1);
  const auto stop = static_cast<std::size_t>(place);
  std::string colour = "#";
  for (int part = 0; part < 3; ++part) {
    const double level = std::lerp(kStops[stop][part], kStops[stop + 1][part], place - stop);
    colour += fmt::format("{:02x}", std::lround(level));
  }
  return colour;
}

// Where times and pitches go. A longer piece gets a wider picture, up to a point.
struct Frame {
  explicit Frame(std::span<const Note> notes) {
    for (const Note& note : notes) {
      duration = std::max(duration, note.end);
      lowest = std::min(lowest, note.pitch - 1);
      highest = std::max(highest, note.pitch + 1);
    }
    width = std::clamp(20 * to_seconds(duration), 780.0, 8000.0);
  }

  [[nodiscard]] double x(Milliseconds time) const { return kLeft + width * time / duration; }
  [[nodiscard]] double y(int pitch) const { return kTop + (highest - pitch + 0.5) * kKeyHeight; }
  [[nodiscard]] double curve_top() const { return y(lowest) + kGap; }
  [[nodiscard]] double bottom() const { return curve_top() + kCurveHeight; }

  Milliseconds duration = 1000;
  int lowest = 60;
  int highest = 72;
  double width;
};

void draw_axes(Svg& svg, const Frame& frame) {
  for (int pitch = (frame.lowest + 11) / 12 * 12; pitch <= frame.highest; pitch += 12) {
    svg.line({kLeft, frame.y(pitch)}, {kLeft + frame.width, frame.y(pitch)}, kGrid);
    svg.text({kLeft - 8, frame.y(pitch)}, fmt::format("C{}", pitch / 12 - 1), Anchor::kEnd);
  }
  Milliseconds step = 1000;  // then 5 s, 10 s, 30 s, a minute, ...
  for (const int factor : {5, 2, 3, 2, 5, 2, 3, 2, 10, 10, 10}) {
    if (frame.x(step) - kLeft < 70) step *= factor;
  }
  for (Milliseconds time = 0; time <= frame.duration; time += step) {
    svg.line({frame.x(time), kTop}, {frame.x(time), frame.bottom()}, kGrid);
    svg.text({frame.x(time), frame.bottom() + 12},
             fmt::format("{}:{:02}", time / 60'000, time / 1000 % 60), Anchor::kMiddle);
  }
}

void draw_legend(Svg& svg) {
  constexpr double kStart = 670;
  svg.text({kStart - 6, 20}, "velocity 1", Anchor::kEnd);
  for (int velocity = 1; velocity <= kMaxVelocity; velocity += 8) {
    svg.box({kStart + velocity, 14}, {8.5, 12}, colour_of(velocity + 3));
  }
  svg.text({kStart + kMaxVelocity + 8, 20}, "127", Anchor::kStart);
}

void draw_curve(Svg& svg, const Frame& frame, std::span<const Note> notes,
                std::span<const double> curve) {
  const double middle = frame.curve_top() + kCurveHeight / 2;
  svg.line({kLeft, middle}, {kLeft + frame.width, middle}, kGrid);
  svg.text({kLeft - 8, middle}, "curve", Anchor::kEnd);
  double largest = 1e-9;
  for (const double gain : curve) largest = std::max(largest, std::abs(gain));
  std::vector<Svg::Point> points(notes.size());
  for (std::size_t i = 0; i < notes.size(); ++i) {
    points[i] = {frame.x(notes[i].start), middle - curve[i] / largest * kCurveHeight / 2};
  }
  std::ranges::sort(points, {}, &Svg::Point::x);
  const auto on_one_pixel = [](Svg::Point a, Svg::Point b) { return b.x - a.x < 0.5; };
  points.erase(std::unique(points.begin(), points.end(), on_one_pixel), points.end());
  svg.polyline(points, "#0072b2", 1.5);
}

}  // namespace

std::string draw_piano_roll(std::string_view title, std::span<const Note> notes,
                            const Dynamics& dynamics) {
  require(dynamics.velocities.size() == notes.size() && dynamics.curve.size() == notes.size(),
          "the dynamics are not those of the {} notes", notes.size());
  const Frame frame(notes);
  Svg svg;
  svg.text({kLeft, 20}, title, Anchor::kStart);
  draw_legend(svg);
  draw_axes(svg, frame);
  for (std::size_t i = 0; i < notes.size(); ++i) {
    const double left = frame.x(notes[i].start);
    svg.box({left, frame.y(notes[i].pitch) - kKeyHeight / 2},
            {std::max(1.0, frame.x(notes[i].end) - left - 0.5), kKeyHeight},
            colour_of(std::clamp(dynamics.velocities[i], 1, kMaxVelocity)));
  }
  draw_curve(svg, frame, notes, dynamics.curve);
  return svg.document({kLeft + frame.width + 24, frame.bottom() + 28});
}

}  // namespace oi
