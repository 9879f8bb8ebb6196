#include "oi/tree/root_path_painter.hpp"

#include <algorithm>
#include <array>

#include "oi/tree/heavy_paths.hpp"

namespace oi {

RootPathPainter::RootPathPainter(const RootedTree& tree, std::span<const int> labels, int colour)
    : positions_(tree.vertex_count()), nodes_(tree.vertex_count()) {
  require(labels.size() == nodes_.size(), "{} vertices have {} labels", nodes_.size(),
          labels.size());
  const HeavyPaths paths(tree);
  for (int x = paths.size() - 1, path_end = 0; x >= 0; --x) {
    if (paths.is_leaf(x)) path_end = x + 1;
    nodes_[x] = {paths.top(x), paths.above_top(x), labels[paths.vertex(x)], {colour, path_end}};
    positions_[paths.vertex(x)] = x;
  }
}

// The path covers a top part of each heavy path that it meets, and leaves one run there.
std::span<const RootPathPainter::Piece> RootPathPainter::paint(int vertex, int colour) {
  require_vertex(vertex, static_cast<int>(nodes_.size()));
  std::array<int, 32> exits;  // the lowest position on each heavy path; there are at most log n + 1
  int count = 0;
  for (int x = positions_[vertex]; x >= 0; x = nodes_[x].above_top) exits[count++] = x;

  pieces_.clear();
  while (count > 0) {
    const int end = exits[--count] + 1;
    const int top = nodes_[end - 1].top;
    Run run = {.end = top};
    do {
      run = nodes_[run.end].run;
      if (!pieces_.empty() && pieces_.back().colour == run.colour) pieces_.pop_back();
      pieces_.push_back({run.colour, nodes_[std::min(run.end, end) - 1].label});
    } while (run.end < end);
    nodes_[run.end > end ? end : top].run = run;  // what is left of it, if anything
    nodes_[top].run = {colour, end};
  }
  return pieces_;
}

}  // namespace oi
