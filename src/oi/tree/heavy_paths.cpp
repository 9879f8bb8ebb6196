#include "oi/tree/heavy_paths.hpp"

#include <algorithm>

namespace oi {

HeavyPaths::HeavyPaths(const RootedTree& tree)
    : positions_(tree.vertex_count()), nodes_(tree.vertex_count()) {
  struct Subtree {
    int size = 1;
    int heavy_size = 0;  // of its largest child; 0 again once that child has its position
    int position = 0;
    int free_end = 0;  // light children take their ranges from the end backwards
  };
  std::vector<Subtree> subtrees(size());
  for (const int v : tree.bottom_up()) {
    if (tree.parent(v) < 0) continue;
    Subtree& above = subtrees[tree.parent(v)];
    above.size += subtrees[v].size;
    above.heavy_size = std::max(above.heavy_size, subtrees[v].size);
  }

  Subtree above_roots{.position = -1, .free_end = size()};
  for (const int v : tree.top_down()) {
    Subtree& own = subtrees[v];
    Subtree& above = tree.parent(v) < 0 ? above_roots : subtrees[tree.parent(v)];
    const bool heavy = own.size == above.heavy_size;
    above.heavy_size = heavy ? 0 : above.heavy_size;
    above.free_end -= heavy ? 0 : own.size;
    own.position = heavy ? above.position + 1 : above.free_end;
    own.free_end = own.position + own.size;
    nodes_[own.position] = {own.position, above.position, own.free_end, v};
  }
  for (int v = 0; v < size(); ++v) positions_[v] = subtrees[v].position;

  // So far each vertex is a path of its own. One that follows its parent joins the parent's path.
  for (int x = 1; x < size(); ++x) {
    if (nodes_[x].above_top != x - 1) continue;
    nodes_[x].top = top(x - 1);
    nodes_[x].above_top = above_top(x - 1);
  }
}

}  // namespace oi
