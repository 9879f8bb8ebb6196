#include "plain_palindromes.hpp"

namespace oi::testkit {
namespace {

void brute_force(Tokens& in, Writer& out) {
  std::string prefix;
  for (const char letter : in.next<std::string>()) {
    prefix += letter;
    out.line(occurrences(prefix).size(), total_count(prefix));
  }
}

void by_plain_tree(Tokens& in, Writer& out) {
  const auto text = in.next<std::string>();
  PlainTree tree;
  std::int64_t total = 0;
  for (int end = 1, suffix = 0; end <= std::ssize(text); ++end) {
    suffix = tree.extend(suffix, Text{text}.substr(0, end));
    total += tree[suffix].depth;
    out.line(tree.size() - 2, total);
  }
}

}  // namespace

Testkit make_testkit() {
  return {.shapes = one_word_shapes(),
          .brute_force = {40, brute_force},
          .second_method = {20000, by_plain_tree}};
}

}  // namespace oi::testkit
