#include "oi/judge/plot.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "oi/base/error.hpp"
#include "oi/judge/report.hpp"

namespace oi::judge {
namespace {

constexpr double kWidth = 860;
constexpr double kRow = 18;
constexpr double kLeastSeconds = 0.001;
// Okabe and Ito's colours, which colour-blind readers can tell apart.
constexpr std::array kColours = {"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"};

// Maps the whole powers of ten around some values onto a stretch of pixels.
struct LogAxis {
  LogAxis(const std::vector<double>& values, double first_pixel, double last_pixel)
      : from(first_pixel), to(last_pixel) {
    if (values.empty()) return;
    low =
        static_cast<int>(std::floor(std::log10(std::max(std::ranges::min(values), kLeastSeconds))));
    high = std::max(
        low + 1,
        static_cast<int>(std::ceil(std::log10(std::max(std::ranges::max(values), kLeastSeconds)))));
  }

  [[nodiscard]] double at(double value) const {
    return from + (to - from) * (std::log10(std::max(value, kLeastSeconds)) - low) / (high - low);
  }
  [[nodiscard]] std::vector<double> ticks() const {
    std::vector<double> powers;
    for (int k = low; k <= high; ++k) powers.push_back(std::pow(10, k));
    return powers;
  }

  double from;
  double to;
  int low = 0;
  int high = 1;
};

class Canvas {
 public:
  void text(double x, double y, std::string_view words, const char* anchor,
            const char* colour = "#222") {
    body_ += fmt::format(R"(<text x="{:.1f}" y="{:.1f}" text-anchor="{}" fill="{}">{}</text>)"
                         "\n",
                         x, y + 4, anchor, colour, xml_escaped(words));
  }
  void line(double x1, double y1, double x2, double y2, const char* colour, double width = 1) {
    body_ += fmt::format(R"(<path d="M{:.1f} {:.1f}L{:.1f} {:.1f}" stroke="{}" stroke-width="{}"/>)"
                         "\n",
                         x1, y1, x2, y2, colour, width);
  }
  void dot(double x, double y, const char* colour) {
    body_ +=
        fmt::format("<circle cx=\"{:.1f}\" cy=\"{:.1f}\" r=\"4\" fill=\"{}\"/>\n", x, y, colour);
  }
  [[nodiscard]] std::string finish(double height) const {
    return fmt::format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" font-size=\"12\" "
        "font-family=\"sans-serif\">\n<rect width=\"100%\" height=\"100%\" "
        "fill=\"white\"/>\n{}</svg>\n",
        kWidth, height, body_);
  }

 private:
  std::string body_;
};

std::string seconds_label(double seconds) {
  return seconds < 1 ? fmt::format("{:.0f} ms", 1000 * seconds) : fmt::format("{:.0f} s", seconds);
}

struct Point {
  double size;
  double seconds;
};

std::map<std::string, std::vector<Point>> growth_lines(const std::vector<Timing>& timings) {
  std::map<std::string, std::vector<Point>> lines;
  for (const Timing& timing : timings) {
    const auto add = [&](const std::string& name, const Result& result) {
      if (result.passed()) lines[name].push_back({1.0 * timing.recipe.size, result.cpu_seconds});
    };
    add(timing.problem, timing.ours);
    if (timing.theirs) add("the other program", *timing.theirs);
  }
  return lines;
}

}  // namespace

std::string plot_times(const std::vector<Timing>& timings) {
  constexpr double kTop = 50;
  std::vector<double> seconds;
  for (const Timing& timing : timings) {
    seconds.insert(seconds.end(), {timing.ours.cpu_seconds, timing.time_limit_seconds,
                                   timing.theirs.value_or(timing.ours).cpu_seconds});
  }
  const LogAxis axis(seconds, 360, kWidth - 30);
  const double bottom = kTop + kRow * timings.size();
  Canvas canvas;
  canvas.text(axis.from, 14, "● oisuite, CPU time", "start", kColours[0]);
  canvas.text(axis.from + 160, 14, "| time limit", "start");
  if (!timings.empty() && timings[0].theirs) {
    canvas.text(axis.from + 270, 14, "● the other program", "start", kColours[1]);
  }
  for (const double tick : axis.ticks()) {
    canvas.line(axis.at(tick), kTop - 6, axis.at(tick), bottom, "#ddd");
    canvas.text(axis.at(tick), kTop - 14, seconds_label(tick), "middle");
  }
  double y = kTop - kRow / 2;
  for (const Timing& timing : timings) {
    y += kRow;
    canvas.text(axis.from - 12, y, timing.problem + '/' + timing.recipe.name(), "end");
    const double limit = axis.at(timing.time_limit_seconds);
    canvas.line(axis.from, y, limit, y, "#eee");
    canvas.line(limit, y - 6, limit, y + 6, "#222", 2);
    if (timing.ours.passed()) canvas.dot(axis.at(timing.ours.cpu_seconds), y, kColours[0]);
    if (timing.theirs && timing.theirs->passed()) {
      canvas.dot(axis.at(timing.theirs->cpu_seconds), y, kColours[1]);
    }
  }
  return canvas.finish(bottom + 10);
}

std::string plot_growth(const std::vector<Timing>& timings) {
  const auto lines = growth_lines(timings);
  std::vector<double> sizes;
  std::vector<double> seconds;
  for (const auto& [name, points] : lines) {
    for (const Point& point : points) {
      sizes.push_back(point.size);
      seconds.push_back(point.seconds);
    }
  }
  const LogAxis x(sizes, 70, kWidth - 230);
  const LogAxis y(seconds, 430, 30);
  Canvas canvas;
  canvas.text(x.from, 12, "CPU time", "middle");
  canvas.text((x.from + x.to) / 2, y.from + 34, "size", "middle");
  for (const double tick : x.ticks()) {
    canvas.line(x.at(tick), y.from, x.at(tick), y.to, "#ddd");
    canvas.text(x.at(tick), y.from + 14, fmt::format("{:.0f}", tick), "middle");
  }
  for (const double tick : y.ticks()) {
    canvas.line(x.from, y.at(tick), x.to, y.at(tick), "#ddd");
    canvas.text(x.from - 8, y.at(tick), seconds_label(tick), "end");
  }
  std::size_t index = 0;
  for (const auto& [name, points] : lines) {
    const char* colour = kColours[index % kColours.size()];
    canvas.text(x.to + 16, y.to + kRow * index++, "● " + name, "start", colour);
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Point& before = points[i == 0 ? 0 : i - 1];
      canvas.line(x.at(before.size), y.at(before.seconds), x.at(points[i].size),
                  y.at(points[i].seconds), colour, 2);
      canvas.dot(x.at(points[i].size), y.at(points[i].seconds), colour);
    }
  }
  return canvas.finish(std::max(y.from + 50, y.to + kRow * lines.size()));
}

}  // namespace oi::judge
