#include "plain_palindromes.hpp"

namespace oi::testkit {
namespace {

void brute_force(Tokens& in, Writer& out) {
  const auto text = in.next<std::string>();
  std::size_t best = 0;
  for (const auto& [word, count] : occurrences(text)) best = std::max(best, word.size() * count);
  out.line(best);
}

void by_plain_tree(Tokens& in, Writer& out) {
  PlainTree tree;
  const std::vector<std::int64_t> counts = tree.counts(tree.insert(in.next<std::string>()));
  std::int64_t best = 0;
  for (int v = 2; v < tree.size(); ++v) best = std::max(best, counts[v] * tree[v].length);
  out.line(best);
}

}  // namespace

Testkit make_testkit() {
  return {.shapes = one_word_shapes(),
          .brute_force = {80, brute_force},
          .second_method = {20000, by_plain_tree}};
}

}  // namespace oi::testkit
