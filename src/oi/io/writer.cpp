#include "oi/io/writer.hpp"

#include <algorithm>

#include "oi/io/text_kernels.hpp"
#include "oi/simd/target.hpp"

namespace oi {

void Writer::put(std::string_view text) {
  while (!text.empty()) {
    if (cursor_ == end_) next_chunk();
    const std::size_t count = text.copy(cursor_, end_ - cursor_);
    cursor_ += count;
    text.remove_prefix(count);
  }
}

// As many at a time as are sure to fit, with the cursor in a register.
void Writer::put_each(std::span<const int> values, char after) {
  while (!values.empty()) {
    if (end_ - cursor_ < kLongestNumber) next_chunk();
    const auto count = std::min<std::size_t>(values.size(), (end_ - cursor_) / kLongestNumber);
    char* text = cursor_;
    for (const int value : values.first(count)) {
      text = format(text, value);
      *text++ = after;
    }
    cursor_ = text;
    values = values.subspan(count);
  }
}

void Writer::bit_line(std::span<const std::uint64_t> words, std::size_t count) {
  require(count <= 64 * words.size(), "{} words do not have {} bits", words.size(), count);
  while (count > 0) {
    if (end_ - cursor_ < 64) next_chunk();
    const auto taken = std::min<std::size_t>(ceil_div(count, 64), (end_ - cursor_) / 64);
    detail::kernels<detail::TextKernels>().unpack_bits(words.first(taken), cursor_);
    const std::size_t written = std::min(count, 64 * taken);
    cursor_ += written;
    count -= written;
    words = words.subspan(taken);
  }
  put('\n');
}

void Writer::next_chunk() {
  constexpr std::size_t kChunk = std::size_t{1} << 18;
  if (!chunks_.empty()) {
    if (streaming_) return flush();
    chunks_.back().used = cursor_ - chunks_.back().bytes.data();
  }
  Buffer<char>& bytes = chunks_.emplace_back(Chunk{Buffer<char>(kChunk)}).bytes;
  cursor_ = bytes.begin();
  end_ = bytes.end();
}

void Writer::flush() {
  if (chunks_.empty()) return;
  chunks_.back().used = cursor_ - chunks_.back().bytes.data();
  for (const Chunk& chunk : chunks_) sink_({chunk.bytes.data(), chunk.used});
  chunks_.erase(chunks_.begin(), chunks_.end() - 1);
  cursor_ = chunks_.back().bytes.data();
}

}  // namespace oi
