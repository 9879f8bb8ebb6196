#include "oi/reachability/arc_multiset.hpp"

namespace oi {

ArcMultiset::ArcMultiset(const Digraph& graph)
    : present_(graph.vertex_count(), graph.vertex_count()) {
  for (int from = 0; from < vertex_count(); ++from) {
    for (const int to : graph.successors(from)) insert(from, to);
  }
}

bool ArcMultiset::insert(int from, int to) {
  if (has_arc(from, to)) {
    ++extra_copies_[key(from, to)];
    return false;
  }
  set_bit(present_[from], to);
  return true;
}

bool ArcMultiset::erase(int from, int to) {
  require(has_arc(from, to), "there is no arc {} -> {} to erase", from, to);
  if (const auto extra = extra_copies_.find(key(from, to)); extra != extra_copies_.end()) {
    if (--extra->second == 0) extra_copies_.erase(extra);
    return false;
  }
  clear_bit(present_[from], to);
  return true;
}

}  // namespace oi
