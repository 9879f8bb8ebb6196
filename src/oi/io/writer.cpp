#include "oi/io/writer.hpp"

namespace oi {

void Writer::put(std::string_view text) {
  while (!text.empty()) {
    if (cursor_ == end_) next_chunk();
    const std::size_t count = text.copy(cursor_, end_ - cursor_);
    cursor_ += count;
    text.remove_prefix(count);
  }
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
