#include "oi/reachability/reach_survey.hpp"

#include "oi/graph/strong_components.hpp"
#include "oi/reachability/stripe_kernels.hpp"
#include "oi/reachability/transitive_closure.hpp"
#include "oi/simd/target.hpp"

namespace oi {
namespace {

using detail::kStripeColumns;

ReachSurvey survey_matrix(const BitMatrix& closure, std::span<const Edge> questions) {
  ReachSurvey survey;
  for (int v = 0; v < closure.row_count(); ++v) {
    survey.reached_counts.push_back(count_bits(closure[v]));
  }
  survey.answers.reserve(questions.size());
  for (const auto [from, to] : questions) survey.answers.push_back(has_bit(closure[from], to));
  return survey;
}

// The columns are the vertices in the order of their components, so only the components up to a
// stripe's end can reach into it. The rows of the later ones are still empty.
ReachSurvey survey_stripes(const Digraph& graph, std::span<const Edge> questions) {
  const StrongComponents components = strong_components(graph);
  const Digraph condensed = condensation(graph, components);
  std::vector<int> columns(components.count + 1);
  for (const int component : components.of_vertex) ++columns[component + 1];
  std::vector<int> successors;
  successors.reserve(condensed.arc_count());
  std::vector<detail::SuccessorRange> ranges(components.count);
  for (int c = 0; c < components.count; ++c) {
    columns[c + 1] += columns[c];
    const int begin = static_cast<int>(successors.size());
    for (const int successor : condensed.successors(c)) successors.push_back(successor);
    ranges[c] = {begin, begin, begin, static_cast<int>(successors.size())};
  }

  struct Question {
    int index;
    int row;
    int column;
  };
  const FlatLists<Question> asked(ceil_div(graph.vertex_count(), kStripeColumns), [&](auto add) {
    for (int i = 0; i < std::ssize(questions); ++i) {
      const int column = columns[components.of_vertex[questions[i].to]];
      add(column / kStripeColumns,
          {i, components.of_vertex[questions[i].from], column % kStripeColumns});
    }
  });

  ReachSurvey survey{components.of_vertex, std::vector<std::uint8_t>(questions.size())};
  BitMatrix rows(components.count, kStripeColumns);
  std::vector<int> counts(components.count);
  for (int stripe = 0, started = 0; stripe < asked.size(); ++stripe) {
    const int first = stripe * kStripeColumns;
    while (started < components.count && columns[started] < first + kStripeColumns) ++started;
    detail::kernels<detail::StripeKernels>().close_stripe(rows, first, columns.data(),
                                                          std::span(ranges).first(started),
                                                          successors.data(), counts.data());
    for (const auto [index, row, column] : asked[stripe]) {
      survey.answers[index] = has_bit(rows[row], column);
    }
  }
  for (int& entry : survey.reached_counts) entry = counts[entry];
  return survey;
}

}  // namespace

ReachSurvey survey_reach(const Digraph& graph, std::span<const Edge> questions,
                         ClosureMethod method) {
  require_edges_within(graph.vertex_count(), questions);
  if (method == ClosureMethod::kStripes) return survey_stripes(graph, questions);
  return survey_matrix(method == ClosureMethod::kWarshall
                           ? warshall_closure(adjacency_matrix(graph))
                           : transitive_closure(graph),
                       questions);
}

}  // namespace oi
