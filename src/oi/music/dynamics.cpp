#include "oi/music/dynamics.hpp"

#include <algorithm>
#include <cmath>

#include "oi/base/bits.hpp"
#include "oi/base/error.hpp"
#include "oi/music/structure.hpp"
#include "oi/music/texture.hpp"

namespace oi {
namespace {

using detail::Score;
using detail::Texture;

constexpr double kVoicingWeight = 0.15;
constexpr double kPaperWeight = 0.05;

struct TextureTerm {
  std::string_view name;
  double weight;
  double Texture::*value;
};

// The weights were chosen on sixteen recorded performances (see docs/piano.md).
constexpr std::array<TextureTerm, 8> kTextureTerms = {{{"height", 0.8, &Texture::height},
                                                       {"top", 0.3, &Texture::top},
                                                       {"lag", -18, &Texture::lag},
                                                       {"span", 0.015, &Texture::span},
                                                       {"repeat", -0.2, &Texture::repeat},
                                                       {"density", 0.5, &Texture::density},
                                                       {"tension", 1, &Texture::tension},
                                                       {"spread", 0.04, &Texture::spread}}};

// value(i) for each note i of the score, in the order of the input.
template <class Value>
std::vector<double> in_input_order(const Score& score, Value value) {
  std::vector<double> values(score.note_count());
  for (int i = 0; i < score.note_count(); ++i) values[score.origin[i]] = value(i);
  return values;
}

std::vector<int> velocities_of(const std::vector<double>& gains,
                               const std::vector<double>& weights) {
  const auto weighted_mean = [&](auto value) {
    double sum = 0;
    double total = 0;
    for (std::size_t i = 0; i < gains.size(); ++i) {
      sum += weights[i] * value(gains[i]);
      total += weights[i];
    }
    return sum / total;
  };
  const double mean = weighted_mean([](double gain) { return gain; });
  const double deviation =
      std::sqrt(weighted_mean([&](double gain) { return (gain - mean) * (gain - mean); }));
  std::vector<int> velocities(gains.size());
  for (std::size_t i = 0; i < gains.size(); ++i) {
    const double z = deviation <= 1e-9 ? 0 : (gains[i] - mean) / deviation;
    velocities[i] = std::max(1, static_cast<int>(std::ceil(kMaxVelocity / (1 + std::exp(-z / 2)))));
  }
  return velocities;
}

Dynamics without_notes(DynamicsModel model) {
  if (model == DynamicsModel::kPaper) return {.terms = {{"curve"}, {"voicing"}}};
  Dynamics dynamics{.terms = {{"paper"}}};
  for (const TextureTerm& term : kTextureTerms) dynamics.terms.push_back({term.name});
  return dynamics;
}

}  // namespace

Dynamics find_dynamics(std::span<const Note> notes, DynamicsModel model) {
  Dynamics dynamics = without_notes(model);
  if (notes.empty()) return dynamics;
  const Score score(notes);
  const detail::StructureGains structure = detail::structure_gains(score);
  const auto voicing = [&](int i) { return kVoicingWeight * structure.voicing[i]; };
  dynamics.curve = in_input_order(score, [&](int i) { return structure.curve[i]; });
  if (model == DynamicsModel::kPaper) {
    dynamics.terms[0].values = dynamics.curve;
    dynamics.terms[1].values = in_input_order(score, voicing);
  } else {
    dynamics.terms[0].values = in_input_order(
        score, [&](int i) { return kPaperWeight * (structure.curve[i] + voicing(i)); });
    const std::vector<Texture> textures = detail::find_textures(score);
    for (std::size_t k = 0; k < kTextureTerms.size(); ++k) {
      const TextureTerm& term = kTextureTerms[k];
      dynamics.terms[k + 1].values =
          in_input_order(score, [&](int i) { return term.weight * textures[i].*term.value; });
    }
  }
  dynamics.gains.resize(notes.size());
  for (const Dynamics::Term& term : dynamics.terms) {
    for (std::size_t i = 0; i < notes.size(); ++i) dynamics.gains[i] += term.values[i];
  }
  dynamics.velocities =
      velocities_of(dynamics.gains, in_input_order(score, [&](int i) { return score.weight[i]; }));
  return dynamics;
}

int VelocityFit::apply(int modelled, int own) const {
  require(1 <= low && low <= high && high <= kMaxVelocity && 0 <= amount && amount <= 1,
          "velocities cannot be fitted into {}..{} by an amount of {}", low, high, amount);
  const double squeezed = low + (modelled - 1.0) * (high - low) / (kMaxVelocity - 1);
  return std::clamp(static_cast<int>(std::lround(own + amount * (squeezed - own))), low, high);
}

double correlation(std::span<const int> a, std::span<const int> b) {
  require(a.size() == b.size(), "the lists have {} and {} values", a.size(), b.size());
  const auto covariance = [](std::span<const int> x, std::span<const int> y) {
    Int128 products = 0;
    Int128 sum_x = 0;
    Int128 sum_y = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
      products += std::int64_t{x[i]} * y[i];
      sum_x += x[i];
      sum_y += y[i];
    }
    return static_cast<double>(products * std::ssize(x) - sum_x * sum_y);
  };
  const double scale = std::sqrt(covariance(a, a) * covariance(b, b));
  return scale == 0 ? std::nan("") : covariance(a, b) / scale;
}

}  // namespace oi
