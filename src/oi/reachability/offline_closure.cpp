#include "oi/reachability/offline_closure.hpp"

#include "oi/reachability/layered_closure.hpp"

namespace oi {
namespace {

using detail::LayeredClosure;

// Walks the tree over time. A subtree in which no way down inserts more arcs than can stay pending
// is *light*: it is undone for nothing. Only the nodes above those copy and change the matrix.
class TimeWalk {
 public:
  TimeWalk(int vertex_count, const TimeTree<Edge>& tree, std::span<const Edge> questions,
           std::span<const int> moment_starts)
      : tree_(tree),
        questions_(questions),
        moment_starts_(moment_starts),
        most_arcs_(tree.node_end()),
        closure_(Digraph(vertex_count, tree.items(tree.kRoot))),
        answers_(questions.size()) {
    for (int node = tree.node_end() - 1; node > tree.kRoot; --node) {
      most_arcs_[node] += static_cast<int>(tree.items(node).size());
      most_arcs_[node / 2] = std::max(most_arcs_[node / 2], most_arcs_[node]);
    }
  }

  std::vector<std::uint8_t> run() && {
    descend(tree_.kRoot);
    return std::move(answers_);
  }

 private:
  void descend(int node) {
    if (tree_.is_leaf(node)) return answer(tree_.first_moment(node));
    visit(2 * node);
    visit(2 * node + 1);
  }

  void visit(int node) {
    if (tree_.first_moment(node) >= std::ssize(moment_starts_)) return;
    const bool light = most_arcs_[node] <= LayeredClosure::kMaxPending;
    const bool copies = !light && node % 2 == 0;  // a second child may use up its parent's matrix
    const std::uint64_t before = closure_.pending();
    if (copies) closure_.push_copy();
    for (const Edge arc : tree_.items(node)) closure_.insert(arc);
    if (!light) closure_.settle();
    descend(node);
    if (copies) closure_.pop_copy();
    closure_.undo(before);
  }

  void answer(int moment) {
    const bool last = moment + 1 == std::ssize(moment_starts_);
    const int end = last ? static_cast<int>(questions_.size()) : moment_starts_[moment + 1];
    for (int i = moment_starts_[moment]; i < end; ++i) {
      answers_[i] = closure_.reaches(questions_[i].from, questions_[i].to) ? 1 : 0;
    }
  }

  const TimeTree<Edge>& tree_;
  std::span<const Edge> questions_;
  std::span<const int> moment_starts_;
  std::vector<int> most_arcs_;  // on any way from a node down to a leaf
  LayeredClosure closure_;
  std::vector<std::uint8_t> answers_;
};

}  // namespace

void OfflineClosure::insert(int from, int to) {
  if (!arcs_.insert(from, to)) return;
  if (moment_count() > 0) births_[arcs_.key(from, to)] = moment_count();
  changed_ = true;
}

void OfflineClosure::erase(int from, int to) {
  if (!arcs_.erase(from, to)) return;
  ended_.push_back({{from, to}, birth_of({from, to}), moment_count()});
  births_.erase(arcs_.key(from, to));
  changed_ = true;
}

std::vector<std::uint8_t> OfflineClosure::answers() const {
  if (questions_.empty()) return {};
  std::vector<Lifetime<Edge>> lifetimes = ended_;
  for (int from = 0; from < vertex_count(); ++from) {
    for_each_bit(arcs_.matrix()[from], [&](int to) {
      lifetimes.push_back({{from, to}, birth_of({from, to}), moment_count()});
    });
  }
  const TimeTree<Edge> tree(moment_count(), lifetimes);
  return TimeWalk(vertex_count(), tree, questions_, moment_starts_).run();
}

int OfflineClosure::birth_of(Edge arc) const {
  const auto birth = births_.find(arcs_.key(arc.from, arc.to));
  return birth == births_.end() ? 0 : birth->second;
}

}  // namespace oi
