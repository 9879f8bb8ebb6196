#pragma once

#include <span>
#include <string>
#include <string_view>

#include "oi/music/dynamics.hpp"

namespace oi {

/// An SVG picture of the notes, coloured by velocity, above the curve of the phrases on the same
/// time axis. The title may be any bytes. Requires the dynamics of these notes.
[[nodiscard]] std::string draw_piano_roll(std::string_view title, std::span<const Note> notes,
                                          const Dynamics& dynamics);

}  // namespace oi
