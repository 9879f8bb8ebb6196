#pragma once

#include <vector>

#include "oi/io/reader.hpp"
#include "oi/music/note.hpp"

namespace oi {

/// n >= 0, then n times `start end pitch`. Times are decimal seconds, perhaps with an exponent, and
/// are rounded exactly to milliseconds, halves up.
[[nodiscard]] std::vector<Note> read_notes(Reader& in);

}  // namespace oi
