#pragma once
// For *_kernels.cpp only: vectors of the target that the file is being compiled for.
//
// Kernels stand between HWY_BEFORE_NAMESPACE() and HWY_AFTER_NAMESPACE(), in an unnamed namespace
// inside oi::detail::HWY_NAMESPACE. A lambda that handles vectors needs HWY_ATTR before its body.

#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

#include "oi/simd/target.hpp"

HWY_BEFORE_NAMESPACE();
namespace oi::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

constexpr VectorTarget kThisTarget = VectorTarget::OI_VECTOR_TARGET;

/// A vector of 4, 8 or 16 words of 32 bits, and the same bits as half as many of 64.
constexpr hn::ScalableTag<std::uint32_t> kWords;
constexpr hn::ScalableTag<std::uint64_t> kWides;
using Words = hn::Vec<hn::ScalableTag<std::uint32_t>>;
using Wides = hn::Vec<hn::ScalableTag<std::uint64_t>>;
constexpr std::size_t kLanes = hn::MaxLanes(kWords);

HWY_INLINE Words broadcast(std::uint32_t word) { return hn::Set(kWords, word); }
HWY_INLINE Words as_words(Wides wides) { return hn::BitCast(kWords, wides); }
HWY_INLINE Wides as_wides(Words words) { return hn::BitCast(kWides, words); }

/// Use this, not `{}`, which leaves a vector undefined on ARM.
template <std::size_t Count, class Tag>
HWY_INLINE std::array<hn::Vec<Tag>, Count> zero_vectors(Tag tag) {
  std::array<hn::Vec<Tag>, Count> vectors;
  for (hn::Vec<Tag>& vector : vectors) vector = hn::Zero(tag);
  return vectors;
}

/// Loads and stores of any type that is one word in size, at any alignment.
template <class Word>
HWY_INLINE Words load(const Word* from) {
  static_assert(sizeof(Word) == sizeof(std::uint32_t));
  return hn::LoadU(kWords, reinterpret_cast<const std::uint32_t*>(from));
}
template <class Word>
HWY_INLINE void store(Word* to, Words words) {
  static_assert(sizeof(Word) == sizeof(std::uint32_t));
  hn::StoreU(words, kWords, reinterpret_cast<std::uint32_t*>(to));
}

/// The same for the first `count` <= kLanes words; the other lanes load as 0.
template <class Word>
HWY_INLINE Words load(const Word* from, std::size_t count) {
  if (count == kLanes) return load(from);
#if HWY_MEM_OPS_MIGHT_FAULT
  std::array<Word, kLanes> padded{};
  std::copy_n(from, count, padded.data());
  return load(padded.data());
#else
  return hn::MaskedLoad(hn::FirstN(kWords, count), kWords,
                        reinterpret_cast<const std::uint32_t*>(from));
#endif
}
template <class Word>
HWY_INLINE void store(Word* to, Words words, std::size_t count) {
  if (count == kLanes) return store(to, words);
#if HWY_MEM_OPS_MIGHT_FAULT
  std::array<Word, kLanes> padded;
  store(padded.data(), words);
  std::copy_n(padded.data(), count, to);
#else
  hn::BlendedStore(words, hn::FirstN(kWords, count), kWords, reinterpret_cast<std::uint32_t*>(to));
#endif
}

/// Calls step(first, count) on consecutive pieces of [0, size), all but the last a whole vector.
template <class Step>
HWY_INLINE void for_each_vector(std::size_t size, Step step) {
  std::size_t first = 0;
  for (; first + kLanes <= size; first += kLanes) step(first, kLanes);
  if (first < size) step(first, size - first);
}

/// Moves each odd lane into the even lane below it, where `MulEven` looks.
HWY_INLINE Words odd_lanes(Words words) { return hn::DupOdd(words); }

/// Given 64-bit values for the even and for the odd lanes, their high or low halves in lane order.
HWY_INLINE Words high_halves(Wides even, Wides odd) {
  return hn::OddEven(as_words(odd), hn::DupOdd(as_words(even)));
}
HWY_INLINE Words low_halves(Wides even, Wides odd) {
  return hn::OddEven(hn::DupEven(as_words(odd)), as_words(even));
}

}  // namespace oi::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
