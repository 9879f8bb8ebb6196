#include "plain_palindromes.hpp"

namespace oi::testkit {
namespace {

// Grows a word from its middle, at both ends in turn or at random.
void generate(Random& random, int n, WordShape shape, Writer& out) {
  for (int round = 0; round < 5; ++round) {
    const std::string half = random_word(random, n, shape);
    const std::string word = round < 3 ? reversed(half) + half : half + half;
    out.line(n);
    for (int i = 0, begin = n, end = n; i < n; ++i) {
      if (random.chance(0.25)) {
        out.line(random.between(3, 4));
      } else if (round % 2 == 0 ? n - begin < end - n : random.chance(0.5)) {
        out.line(1, word[--begin]);
      } else {
        out.line(2, word[end++]);
      }
    }
  }
}

void brute_force(Tokens& in, Writer& out) {
  while (!in.at_end()) {
    std::string text;
    for (int n = in.next(); n > 0; --n) {
      const int operation = in.next();
      if (operation <= 2) text.insert(operation == 1 ? 0 : text.size(), 1, in.next<char>());
      if (operation == 3) out.line(occurrences(text).size());
      if (operation == 4) out.line(total_count(text));
    }
  }
}

// The string is kept twice, so that each end is the back of one copy.
void by_plain_tree(Tokens& in, Writer& out) {
  while (!in.at_end()) {
    const int n = in.next();
    PlainTree tree;
    std::array<std::string, 2> copies = {std::string(2 * n, ' '), std::string(2 * n, ' ')};
    std::array<int, 2> added = {};
    std::array<int, 2> longest = {};
    std::int64_t total = 0;
    for (int i = 0; i < n; ++i) {
      const int side = in.next() - 1;
      if (side >= 2) {
        out.line(side == 2 ? tree.size() - 2 : total);
        continue;
      }
      ++added[side];
      copies[side][n + added[side] - 1] = copies[1 - side][n - added[side]] = in.next<char>();
      const int size = added[0] + added[1];
      longest[side] =
          tree.extend(longest[side], Text{copies[side]}.substr(n - added[1 - side], size));
      if (tree[longest[side]].length == size) longest[1 - side] = longest[side];
      total += tree[longest[side]].depth;
    }
  }
}

}  // namespace

Testkit make_testkit() {
  return {.shapes = word_shapes(generate),
          .brute_force = {50, brute_force},
          .second_method = {10000, by_plain_tree}};
}

}  // namespace oi::testkit
