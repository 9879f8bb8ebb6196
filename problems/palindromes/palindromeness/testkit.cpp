#include "plain_palindromes.hpp"

namespace oi::testkit {
namespace {

void generate(Random& random, int size, WordShape shape, Writer& out) {
  out.line(3);
  for (int k = 0; k < 3; ++k) out.line(random_word(random, std::max(size - k, 1), shape));
}

int degree(Text word) {
  return !word.empty() && is_palindrome(word) ? 1 + degree(word.substr(0, word.size() / 2)) : 0;
}

void brute_force(Tokens& in, Writer& out) {
  for (const std::string& text : in.list<std::string>(in.next())) {
    std::int64_t sum = 0;
    for (const auto& [word, count] : occurrences(text)) sum += degree(word) * count;
    out.line(sum);
  }
}

void by_plain_tree(Tokens& in, Writer& out) {
  for (const std::string& text : in.list<std::string>(in.next())) {
    PlainTree tree;
    const std::vector<std::int64_t> counts = tree.counts(tree.insert(text));
    const std::vector<int> halves = tree.halves();
    std::int64_t sum = 0;
    for (int v = 2; v < tree.size(); ++v) {
      sum += counts[v];
      for (int u = v; tree[u].length > 1 && tree[halves[u]].length == tree[u].length / 2;
           u = halves[u]) {
        sum += counts[v];
      }
    }
    out.line(sum);
  }
}

}  // namespace

Testkit make_testkit() {
  return {.shapes = word_shapes(generate),
          .brute_force = {60, brute_force},
          .second_method = {10000, by_plain_tree}};
}

}  // namespace oi::testkit
