#include "oi/graph/read_graph_file.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "oi/base/text.hpp"

namespace oi {
namespace {

constexpr std::int64_t kMaxWeight = 1'000'000'000;
constexpr std::int64_t kNoWeight = -1;
constexpr std::size_t kLongestWord = 100;

// The first character of the next line that is no comment.
std::optional<char> next_line(Reader& in) {
  while (in.peek() == 'c') in.skip_line();
  return in.peek();
}

// Reads the problem line up to its numbers.
bool is_pace_header(Reader& in) {
  next_line(in);
  in.letter("the start of the line 'p edge n m' or 'p td n m'", "p");
  const std::string_view format = in.word("the format", kLongestWord);
  in.require(format == "edge" || format == "col" || format == "td",
             "the format is '{}', expected edge, col or td", detail::printable(format));
  return format == "td";
}

void read_weight_line(Reader& in, int vertex_count, std::vector<std::int64_t>& weights) {
  const int v = in.index("vertex", vertex_count);
  if (weights.empty()) {
    in.word("weight", kLongestWord);
    return;
  }
  const auto weight = in.integer<std::int64_t>("weight", 0, kMaxWeight);
  in.require(weights[v] == kNoWeight || weights[v] == weight,
             "the vertex {} has the weight {} already", v + 1, weights[v]);
  weights[v] = weight;
}

GraphFile read_published(Reader& in, const GraphFileFormat& format) {
  const bool pace = is_pace_header(in);
  const int n = in.integer("n", 1, format.limits.max_vertices);
  const int m = in.integer("m", 0, format.limits.max_edges);
  std::vector<std::int64_t> weights(format.weighted ? n : 0, kNoWeight);
  std::vector<Edge> edges;
  edges.reserve(m);
  while (const std::optional<char> start = next_line(in)) {
    const bool is_data = pace ? '0' <= *start && *start <= '9' : *start == 'e' || *start == 'n';
    if (!is_data && (std::ssize(edges) == m || std::ssize(edges) == 2 * m)) break;
    if (!pace && in.letter("the kind of line", "cen") == 'n') {
      read_weight_line(in, n, weights);
    } else {
      edges.push_back(read_edge(in, n));
      in.require(std::ssize(edges) <= 2 * m, "there are more edges than m = {} allows", m);
    }
  }
  const std::int64_t count = std::ssize(edges);
  in.require(count == m || count == 2 * m || 2 * count == m,
             "the file ends after {} edges, but m is {}", count, m);
  std::erase_if(edges, [](Edge edge) { return edge.from == edge.to; });
  std::ranges::replace(weights, kNoWeight, 1);
  return {{n, edges}, std::move(weights), 1};
}

}  // namespace

SimpleGraph read_simple_graph(Reader& in, int vertex_count, int edge_count, int first) {
  std::vector<Edge> edges;
  edges.reserve(edge_count);
  const Column vertex = {"vertex", first, first + vertex_count - 1};
  in.rows(edge_count, {vertex, vertex}, [&](int from, int to) {
    in.require(from != to, "the edge {0} {0} is a loop", from);
    edges.push_back({from - first, to - first});
  });
  return {vertex_count, edges};
}

GraphFile read_graph_file(Reader& in, const GraphFileFormat& format) {
  if (in.peek() == 'c' || in.peek() == 'p') return read_published(in, format);
  const int n = in.integer("n", 1, format.limits.max_vertices);
  const int m = in.integer("m", 0, format.limits.max_edges);
  auto weights = in.integers<std::int64_t>(format.weighted ? n : 0, "weight", 0, kMaxWeight);
  return {read_simple_graph(in, n, m, format.first), std::move(weights), format.first};
}

}  // namespace oi
