#pragma once
// The format of the problems on a changing digraph: `n m q t`, m arcs, and q lines `kind x y`.

#include "oi/graph/read_graph.hpp"
#include "oi/io/writer.hpp"
#include "oi/reachability/reachability.hpp"

namespace oi {

/// A line `1` or `0` for each.
inline void write_answers(std::span<const std::uint8_t> answers, Writer& out) {
  for (const std::uint8_t found : answers) out.line(static_cast<char>('0' + found));
}

struct OperationLimits {
  int max_vertices;
  int max_arcs;
  int max_operations;
};

class OperationReader {
 public:
  /// Reads as far as the first operation.
  OperationReader(Reader& in, OperationLimits limits)
      : in_(in),
        vertex_count_(in.integer("n", 1, limits.max_vertices)),
        arc_count_(in.integer("m", 0, limits.max_arcs)),
        operation_count_(in.integer("q", 0, limits.max_operations)),
        online_(in.integer("t", 0, 1) == 1),
        graph_(vertex_count_, read_edges(in, vertex_count_, arc_count_)) {}

  [[nodiscard]] const Digraph& first_graph() const { return graph_; }
  [[nodiscard]] int operation_count() const { return operation_count_; }
  /// Whether each operation is encoded with the answer before it.
  [[nodiscard]] bool online() const { return online_; }

  /// Refuses more insertions and deletions than that.
  void limit_updates(std::int64_t max_updates) { max_updates_ = max_updates; }

  /// Applies the updates to the closure, and refuses the kind that it does not have. Each query
  /// goes to ask(from, to), which tells whether there is a path; offline, it may say anything.
  template <class Closure, class Ask>
  void run(Closure& closure, Ask ask) {
    bool shifted = false;
    std::int64_t updates = 0;
    const Column vertex = {"vertex", 1, vertex_count_};
    const auto apply = [&](int kind, int x, int y) {
      in_.require(kind != kInsert || InsertsArcs<Closure>, "this problem has no insertions");
      in_.require(kind != kErase || ErasesArcs<Closure>, "this problem has no deletions");
      const int from = decode(x, shifted);
      const int to = decode(y, shifted);
      if (kind == kQuery) {
        shifted = ask(from, to) & online_;
        return;
      }
      in_.require(++updates <= max_updates_, "more than {} updates, the cap for this n and t",
                  max_updates_);
      if constexpr (InsertsArcs<Closure>) {
        if (kind == kInsert) closure.insert(from, to);
      }
      if constexpr (ErasesArcs<Closure>) {
        if (kind == kErase) {
          in_.require(closure.has_arc(from, to), "there is no arc {} {} to delete", from + 1,
                      to + 1);
          closure.erase(from, to);
        }
      }
    };
    in_.rows(operation_count_, {{"operation", kInsert, kQuery}, vertex, vertex}, apply);
  }

  /// `run`, with a line `1` or `0` for each query.
  template <AnswersReachability Closure>
  void answer(Closure closure, Writer& out) {
    run(closure, [&](int from, int to) {
      const bool found = closure.reaches(from, to);
      out.line(static_cast<char>('0' + found));
      return found;
    });
  }

  /// The same for a closure that is asked first and answers afterwards. Requires t = 0.
  template <class Closure>
  void answer_at_the_end(Closure closure, Writer& out) {
    closure.reserve(operation_count_);
    run(closure, [&](int from, int to) {
      closure.ask(from, to);
      return false;
    });
    write_answers(closure.answers(), out);
  }

 private:
  static constexpr int kInsert = 1;
  static constexpr int kErase = 2;
  static constexpr int kQuery = 3;

  [[nodiscard]] int decode(int number, bool shifted) const {
    const int vertex = number - 1 + static_cast<int>(shifted);
    return vertex == vertex_count_ ? 0 : vertex;
  }

  Reader& in_;
  int vertex_count_;
  int arc_count_;
  int operation_count_;
  bool online_;
  Digraph graph_;
  std::int64_t max_updates_ = INT64_MAX;
};

}  // namespace oi
