#include "plain_palindromes.hpp"

namespace oi::testkit {
namespace {

constexpr Text kBases = "ACGT";

void long_strings(Random& random, int size, WordShape shape, Writer& out) {
  const int count = std::min(1 + size / 334, 300);
  out.line(count);
  for (int k = 0; k < count; ++k) out.line(random_word(random, size, shape, kBases));
}

void short_after_long(Random& random, int size, Writer& out) {
  out.line(3 * size);
  out.line(random_word(random, size, WordShape::kDoubling, kBases));
  for (int k = 1; k < 3 * size; ++k) {
    const int length = random.between(1, std::min(size, 20));
    out.line(random_word(random, length, WordShape::kDoubling, kBases));
  }
}

std::vector<Shape> shapes() {
  std::vector<Shape> all = word_shapes(long_strings);
  all.push_back({"short", short_after_long});
  return all;
}

// Tries every last step of every substring.
void brute_force(Tokens& in, Writer& out) {
  for (const std::string& text : in.list<std::string>(in.next())) {
    const int n = static_cast<int>(text.size());
    std::vector steps(n + 1, std::vector<int>(n + 1));
    for (int end = 1; end <= n; ++end) {
      for (int begin = end - 1; begin >= 0; --begin) {
        int before = std::min(steps[begin + 1][end], steps[begin][end - 1]);
        if ((end - begin) % 2 == 0 && is_palindrome(Text{text}.substr(begin, end - begin))) {
          const int middle = (begin + end) / 2;
          before = std::min({before, steps[begin][middle], steps[middle][end]});
        }
        steps[begin][end] = before + 1;
      }
    }
    out.line(steps[0][n]);
  }
}

void by_plain_tree(Tokens& in, Writer& out) {
  for (const std::string& text : in.list<std::string>(in.next())) {
    PlainTree tree;
    tree.insert(text);
    const std::vector<int> halves = tree.halves();
    std::vector<int> steps(tree.size(), 1);
    std::size_t best = text.size();
    for (int v = 2; v < tree.size(); ++v) {
      const int length = steps[v] = tree[v].length;
      if (length % 2 == 0) {
        steps[v] = 1 + std::min(steps[tree[v].parent],
                                steps[halves[v]] + length / 2 - tree[halves[v]].length);
      }
      best = std::min(best, steps[v] + text.size() - length);
    }
    out.line(best);
  }
}

}  // namespace

Testkit make_testkit() {
  return {
      .shapes = shapes(), .brute_force = {40, brute_force}, .second_method = {3000, by_plain_tree}};
}

}  // namespace oi::testkit
