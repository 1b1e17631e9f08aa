#pragma once

#include <span>
#include <string>
#include <string_view>

namespace glass::config {

/// The resource that an unknown name was probably meant to be: one spelt nearly alike, or the one
/// that other terminals call so. Nothing if there is none.
std::string_view intendedResource(std::string_view name, std::span<const std::string_view> known);

/// Whether a name that another program could have is too near to one of ours to be anything else.
bool isSurelyASlipFor(std::string_view name, std::string_view resource);

/// The colour that a text was probably meant to be, or nothing.
std::string intendedColour(std::string_view text);

} // namespace glass::config
