#pragma once

#include <string>
#include <string_view>

namespace glass::platform {

/// One word for a shell, with no control character in it.
std::string quoteForShell(std::string_view word);

/// The entries of a text/uri-list as quoted words, each followed by a space. Files of this
/// machine, which is called `host`, become paths.
std::string urisForShell(std::string_view list, std::string_view host);

/// Still UTF-8, but with `substitute` for each character that Latin-1 lacks, and a space more
/// for a wide one.
std::string limitToLatin1(std::string_view text, std::string_view substitute);

} // namespace glass::platform
