#pragma once

#include "config/profiles/profile.hpp"
#include "config/setting.hpp"
#include "config/settings.hpp"

#include <string>
#include <string_view>

namespace glass::config {

/// For -help. Like the other texts here, it ends in a newline.
std::string helpText(std::string_view programName, const Profile& profile = profiles().front());

/// For -version.
std::string versionText();

/// The value that the first profile or its theme gives a setting, or nothing.
std::string modernDefaultOf(const Setting& setting);

/// Whether the name is one of the 240 colours past the first 16, which would swamp a list of
/// resources.
bool isExtendedPaletteEntry(std::string_view name);

/// Text as it must stand in a Markdown table: plainly, or as code.
std::string tableCell(std::string_view text);
std::string codeCell(std::string_view text);

/// A Markdown page of all options and resources.
std::string markdownReference();

} // namespace glass::config
