#pragma once

#include <concepts>

namespace oi {

/// A description of a DP on rooted trees, for `DynamicTreeDp` and `LinkCutDp`.
///
/// Call one child of each vertex heavy, and the others light. With the light children fixed, a
/// vertex turns its heavy child's state into its own by some map, often a small matrix.
///
///     using Vertex = ...;  // what belongs to one vertex, and what an update replaces
///     struct State;        // what subtrees tell their parent; `+` is associative and commutative,
///                          // and State{} is no subtree at all
///     struct Path;         // the map of a stretch of path
///     Path lift(const Vertex& vertex, const State& light);  // one vertex, with its light children
///     Path join(const Path& upper, const Path& lower);      // associative
///     State close(const Path& path);                        // when nothing hangs below the path
///
/// If `State` has `-`, light children are kept as a running sum, which is faster than a tree.
/// For `DynamicTreeDp` only, `lift` may take a third argument, a span with the state of each light
/// child in the order of `HeavyPaths::for_each_light_child`. `LinkCutDp` needs `-` and static
/// functions, and does half the work if there is a `Path reversed(const Path&)`.
template <class Dp>
concept TreeDp = requires(const Dp dp, typename Dp::State state, typename Dp::Path path) {
  typename Dp::Vertex;
  { state + state } -> std::same_as<typename Dp::State>;
  requires std::equality_comparable<typename Dp::State>;
  { dp.join(path, path) } -> std::same_as<typename Dp::Path>;
  { dp.close(path) } -> std::same_as<typename Dp::State>;
};

template <class Dp>
concept SubtractableTreeDp = TreeDp<Dp> &&
    requires(typename Dp::State sum, typename Dp::State part) {
  sum - part;
};

}  // namespace oi
