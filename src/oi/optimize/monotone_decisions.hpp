#pragma once
// Dynamic programs over the states 0..n-1 in which each state continues the best earlier one:
//
//     value[0] = start,    value[j] = the best of step(value[i], i, j) over i < j.
//
// Unless a function says otherwise, a later i that is better than an earlier one for some j must
// stay so for every larger j. That holds for step = f(value[i]) + w(i, j) if w has the quadrangle
// inequality. `step` is only ever called with i < j and the final value[i]. Each function returns
// each state's value with its i, the first among equals (-1 for state 0), and requires n >= 1.
// `better` is as for `smawk`.

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <numeric>
#include <vector>

#include "oi/base/error.hpp"
#include "oi/optimize/column_optima.hpp"

namespace oi {
namespace detail {

template <class Value>
std::vector<ColumnOptimum<Value>> undecided_states(int n, Value start) {
  require(n > 0, "there are {} states", n);
  std::vector<ColumnOptimum<Value>> optima(n);
  optima[0].value = start;
  return optima;
}

// Of the states from `wins` towards `loses`, in either direction, the last at which `holds` does.
template <class Predicate>
int last_win(int wins, int loses, Predicate holds) {
  while (std::abs(wins - loses) > 1) {
    const int middle = std::midpoint(loses, wins);
    (holds(middle) ? wins : loses) = middle;
  }
  return wins;
}

}  // namespace detail

/// Keeps a queue of the decisions that are the best for some range of the states to come, and
/// finds by bisection where a new one takes over. O(n log n) steps.
template <class Value, class Step, class Better = std::less<>>
[[nodiscard]] std::vector<ColumnOptimum<Value>> decide_by_queue(int n, Value start, Step step,
                                                                Better better = {}) {
  auto optima = detail::undecided_states(n, start);
  const auto entry = [&](int i, int j) -> Value { return step(optima[i].value, i, j); };
  struct Reign {
    int decision;
    int first_state;
  };
  std::vector<Reign> queue;
  for (int j = 1, head = 0; j < n; ++j) {
    const auto takes_over = [&](int state) {
      return better(entry(j - 1, state), entry(queue.back().decision, state));
    };
    int wins = j == 1 ? j : n;  // the first state at which j - 1 is known to be the best
    while (head < std::ssize(queue) && takes_over(wins - 1)) {
      const int loses = std::max(queue.back().first_state, j);
      if (!takes_over(loses)) {
        wins = detail::last_win(wins - 1, loses, takes_over);
        break;
      }
      wins = loses;
      queue.pop_back();
    }
    if (wins < n) queue.push_back({j - 1, wins});
    optima[j] = {queue[head].decision, entry(queue[head].decision, j)};
    if (head + 1 < std::ssize(queue) && queue[head + 1].first_state == j + 1) ++head;
  }
  return optima;
}

/// For the opposite inequality: a later i that is better than an earlier one for some j must be so
/// for every smaller j above it. A new decision is then the best for the nearest states, if for
/// any, so the queue becomes a stack. O(n log n) steps.
template <class Value, class Step, class Better = std::less<>>
[[nodiscard]] std::vector<ColumnOptimum<Value>> decide_by_stack(int n, Value start, Step step,
                                                                Better better = {}) {
  auto optima = detail::undecided_states(n, start);
  const auto entry = [&](int i, int j) -> Value { return step(optima[i].value, i, j); };

  struct Reign {
    int decision;
    int last_state;
  };
  std::vector<Reign> stack;
  for (int j = 1; j < n; ++j) {
    const auto takes_over = [&](int state) {
      return better(entry(j - 1, state), entry(stack.back().decision, state));
    };
    int wins = j == 1 ? n - 1 : j - 1;  // the last state at which j - 1 is known to be the best
    while (!stack.empty() && takes_over(wins + 1)) {
      const int loses = stack.back().last_state;
      if (!takes_over(loses)) {
        wins = detail::last_win(wins + 1, loses, takes_over);
        break;
      }
      wins = loses;
      stack.pop_back();
    }
    if (wins >= j) stack.push_back({j - 1, wins});
    optima[j] = {stack.back().decision, entry(stack.back().decision, j)};
    if (stack.back().last_state == j) stack.pop_back();
  }
  return optima;
}

/// Galil and Park's algorithm. O(n) steps.
//
// Each round lets SMAWK offer the decisions still in play to as many states ahead, and accepts the
// offers in turn until one of those states itself proves to be of use as a decision. Then all older
// decisions drop out, which pays for the round; otherwise the states that it settled do.
template <class Value, class Step, class Better = std::less<>>
[[nodiscard]] std::vector<ColumnOptimum<Value>> decide_by_smawk(int n, Value start, Step step,
                                                                Better better = {}) {
  auto optima = detail::undecided_states(n, start);  // from `settled` on: the best offer so far
  const auto entry = [&](int i, int j) -> Value { return step(optima[i].value, i, j); };
  const auto offer = [&](int j, const ColumnOptimum<Value>& candidate) {
    const bool taken = optima[j].row < 0 || better(candidate.value, optima[j].value);
    if (taken) optima[j] = candidate;
    return taken;
  };
  detail::Smawk block(entry, better);
  std::vector<ColumnOptimum<Value>> offers;
  for (int oldest = 0, settled = 1; settled < n;) {
    const int last = settled + std::min(settled - oldest, n - 1 - settled);
    offers.resize(last - settled + 1);
    block.search(oldest, settled, settled, offers);
    for (int j = settled; j <= last; ++j) offer(j, offers[j - settled]);

    bool outdone = false;
    for (++settled; settled <= last && !outdone; ++settled) {
      const int newest = settled - 1;
      outdone = better(entry(newest, last), optima[last].value);
      if (outdone) {
        offer(settled, {newest, entry(newest, settled)});
        oldest = newest;
      }
    }
    if (!outdone) oldest = std::max(oldest, optima[last].row);
  }
  return optima;
}

}  // namespace oi
