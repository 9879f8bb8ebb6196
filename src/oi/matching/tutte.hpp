#pragma once
// Matchings by linear algebra. Everything here requires a large prime modulus p, and takes O(n^3)
// time and O(n^2) memory unless it says otherwise.

#include <vector>

#include "oi/base/random.hpp"
#include "oi/linear/matrix.hpp"
#include "oi/matching/blossom.hpp"

namespace oi {

/// Larger graphs are refused.
inline constexpr int kMaxTutteVertices = 8000;

/// Each edge uv but a loop adds a random residue other than 0 to [u][v], and takes it from [v][u].
/// The rank is twice the size of a maximum matching, or with probability below n/p less.
/// O(n^2 + m).
[[nodiscard]] ResidueMatrix tutte_matrix(const Graph& graph, Random& random);

/// A Tutte matrix that is proved to have the highest rank, and what follows from it without error.
/// The graph must outlive this object.
class TutteAnalysis {
 public:
  TutteAnalysis(const Graph& graph, Random& random);

  /// The number of edges in a maximum matching. O(1).
  [[nodiscard]] int matching_size() const { return static_cast<int>(basis_.size()) / 2; }

  /// For each vertex, whether some maximum matching leaves it out. O(1).
  [[nodiscard]] const std::vector<bool>& avoidable() const { return avoidable_; }

  [[nodiscard]] Mates maximum_matching() const;

 private:
  [[nodiscard]] bool has_certificate() const;

  const Graph& graph_;
  ResidueMatrix matrix_{0, 0};
  std::vector<int> basis_;
  std::vector<bool> avoidable_;
};

}  // namespace oi
