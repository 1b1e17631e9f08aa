#pragma once

#include <span>
#include <string>
#include <string_view>

namespace glass::config {

/// Guesses which resource an unknown name was meant to be: one with nearly the same spelling, or
/// our equivalent of another terminal's resource. The result is empty if there is none.
std::string_view intendedResource(std::string_view name, std::span<const std::string_view> known);

/// Whether a name is so close to one of our resources that it must be a typo, and not another
/// program's resource.
bool isSurelyASlipFor(std::string_view name, std::string_view resource);

/// The colour that a text was probably meant to be, or nothing.
std::string intendedColour(std::string_view text);

} // namespace glass::config
