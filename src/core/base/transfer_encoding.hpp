#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace glass::base {

std::string encodeBase64(std::string_view bytes);

/// Padding is optional and line breaks are skipped; any other stray character is an error.
std::optional<std::string> decodeBase64(std::string_view text);

/// Two capital digits for each byte.
std::string encodeHex(std::string_view bytes);
std::optional<std::string> decodeHex(std::string_view text);

/// UTF-8 as the text of an element. What XML does not allow there becomes U+FFFD.
std::string escapeForXml(std::string_view text);

} // namespace glass::base
