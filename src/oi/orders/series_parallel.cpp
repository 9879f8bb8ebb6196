// Size polynomials in two variables: an edge stands for a part of the graph that touches the rest
// in its two ends, and holds that part's volume as a function of their points.
#include "oi/orders/series_parallel.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "oi/modular/spans.hpp"
#include "oi/orders/hooks.hpp"
#include "oi/orders/size_polynomials.hpp"

namespace oi {
namespace {

struct Removal {
  int vertex;
  std::vector<int> neighbours;  // one or two
};

// Removes vertices for as long as that is possible; n - 1 removals leave one vertex. A vertex waits
// its turn after a neighbour has gone, which keeps the polynomials along a long path balanced.
std::vector<Removal> shrink(int n, std::span<const Edge> edges) {
  require_edges_within(n, edges);
  std::vector<std::set<int>> neighbours(n);
  const auto join = [&](int a, int b) {
    if (a == b) return;
    neighbours[a].insert(b);
    neighbours[b].insert(a);
  };
  for (const auto [from, to] : edges) join(from, to);
  std::vector<int> queue(n);
  for (int v = 0; v < n; ++v) queue[v] = v;
  std::vector<int> turn = queue;
  std::vector<Removal> removals;
  for (int next = 0; next < std::ssize(queue); ++next) {
    const int v = queue[next];
    if (turn[v] != next || neighbours[v].empty() || neighbours[v].size() > 2) continue;
    const std::vector<int> ends(neighbours[v].begin(), neighbours[v].end());
    neighbours[v].clear();
    for (const int end : ends) {
      neighbours[end].erase(v);
      turn[end] = static_cast<int>(queue.size());
      queue.push_back(end);
    }
    join(ends.front(), ends.back());
    removals.push_back({v, ends});
  }
  return removals;
}

// A polynomial in x and y of total degree below `width`. Row i has the terms with x^i.
struct Bivariate {
  explicit Bivariate(int its_width = 1, Residue constant = 0)
      : width(its_width), terms(width * width) {
    terms[0] = constant;
  }

  [[nodiscard]] std::span<Residue> row(int i) {
    return {&terms[i * width], terms.data() + (i + 1) * width - i};
  }
  [[nodiscard]] std::span<const Residue> row(int i) const {
    return {&terms[i * width], terms.data() + (i + 1) * width - i};
  }

  [[nodiscard]] Bivariate transposed() const {
    Bivariate result(width);
    for (int i = 0; i < width; ++i) {
      for (int j = 0; i + j < width; ++j) result.row(j)[i] = row(i)[j];
    }
    return result;
  }

  // As one polynomial, by x = y^stride.
  [[nodiscard]] Series flattened(int stride) const {
    Series flat((width - 1) * stride + 1);
    for (int i = 0; i < width; ++i) std::ranges::copy(row(i), flat.begin() + i * stride);
    return flat;
  }

  friend Bivariate operator*(const Bivariate& a, const Bivariate& b) {
    Bivariate product(a.width + b.width - 1);
    std::ranges::copy(convolve(a.flattened(product.width), b.flattened(product.width)),
                      product.terms.begin());
    return product;
  }

  int width;
  Series terms;
};

// An edge as one of its ends sees it, whose point is x: the volume if that end is first, and if
// last.
struct Link {
  Bivariate first{1, 1};
  Bivariate last{1, 1};

  [[nodiscard]] Link from_other_end() const { return {last.transposed(), first.transposed()}; }
  Link& operator*=(const Link& other) { return *this = {first * other.first, last * other.last}; }
};

class Reduction {
 public:
  explicit Reduction(int n) : polynomials_(n), hanging_(n, {1}) {}

  void add(int end, int other_end, const Link& link) {
    const auto [place, is_new] = links_.try_emplace(std::minmax(end, other_end));
    const Link seen = end < other_end ? link : link.from_other_end();
    place->second = is_new ? seen : place->second *= seen;
  }

  void remove(const Removal& removal) {
    const int u = removal.vertex;
    int v = removal.neighbours.front();
    int w = removal.neighbours.back();
    Link to_v = take(u, v);
    Link to_w = v == w ? Link() : take(u, w);
    if (hanging_[u].size() > 1) {
      Bivariate own(static_cast<int>(hanging_[u].size()));
      for (int i = 0; i < own.width; ++i) own.row(i)[0] = hanging_[u][i];
      to_v *= {own, own};
    }
    if (to_v.first.width < to_w.first.width) {  // the long rows belong in the inner loop
      std::swap(v, w);
      std::swap(to_v, to_w);
    }
    const Link joined = integrate_out(std::move(to_v), std::move(to_w));
    if (v != w) return add(w, v, joined);
    const std::span in_v = joined.first.row(0);
    detail::multiply_into(hanging_[v], {in_v.begin(), in_v.end()});
  }

  [[nodiscard]] Residue volume(int last_vertex) const {
    return polynomials_.volume(hanging_[last_vertex]);
  }

 private:
  enum class Limit { kOne, kV, kW };

  Link take(int end, int other_end) {
    const Link link = std::move(links_.extract(std::minmax(end, other_end)).mapped());
    return end < other_end ? link : link.from_other_end();
  }

  // Each link is a free part (u first), plus a correction for u being after that neighbour. So u
  // runs from 0 up to 1, to v, to w, or to the later of the two. The result is as w sees it.
  [[nodiscard]] Link integrate_out(Link to_v, Link to_w) const {
    for (Link* link : {&to_v, &to_w}) subtract_each(link->last.terms, link->first.terms);
    Bivariate common(to_v.first.width + to_w.first.width);
    add_integral(common, to_v.first, to_w.first, Limit::kOne);
    add_integral(common, to_v.last, to_w.first, Limit::kV);
    add_integral(common, to_v.first, to_w.last, Limit::kW);
    Link joined{common, common};
    add_integral(joined.first, to_v.last, to_w.last, Limit::kV);
    add_integral(joined.last, to_v.last, to_w.last, Limit::kW);
    return joined;
  }

  // sum(w, v) += the integral of a(u, v) b(u, w) over u, from 0 to the limit.
  void add_integral(Bivariate& sum, const Bivariate& a, const Bivariate& b, Limit limit) const {
    for (int j = 0; j < b.width; ++j) {
      for (int of_w = 0; j + of_w < b.width; ++of_w) {
        const Residue factor = b.row(j)[of_w];
        for (int i = 0; i < a.width && factor != 0; ++i) {
          const int of_u = i + j + 1;
          const std::span row = sum.row(of_w + (limit == Limit::kW ? of_u : 0));
          add_scaled(row.subspan(limit == Limit::kV ? of_u : 0, a.width - i), a.row(i),
                     factor * polynomials_.inverse(of_u));
        }
      }
    }
  }

  detail::SizePolynomials polynomials_;
  std::vector<Series> hanging_;
  std::map<std::pair<int, int>, Link> links_;  // as the lower vertex sees them
};

}  // namespace

bool is_series_parallel(int vertex_count, std::span<const Edge> edges) {
  return std::ssize(shrink(vertex_count, edges)) == vertex_count - 1;
}

Residue count_series_parallel_orders(int vertex_count, std::span<const Edge> arcs) {
  const std::vector<Removal> removals = shrink(vertex_count, arcs);
  require(std::ssize(removals) == vertex_count - 1,
          "the graph is not connected and series-parallel: it shrinks to {} vertices, each with no "
          "neighbour or at least three",
          vertex_count - std::ssize(removals));
  Reduction reduction(vertex_count);
  for (const auto [from, to] : arcs) {
    if (from == to) return 0;
    reduction.add(from, to, {Bivariate(1, 1), Bivariate(1, 0)});
  }
  for (const Removal& removal : removals) reduction.remove(removal);
  return reduction.volume(vertex_count == 1 ? 0 : removals.back().neighbours[0]) *
         detail::factorial(vertex_count);
}

}  // namespace oi
