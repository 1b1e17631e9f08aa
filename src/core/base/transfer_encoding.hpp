#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace glass::base {

std::string encodeBase64(std::string_view bytes);

/// Padding is optional and line breaks are skipped; any other stray character is an error.
std::optional<std::string> decodeBase64(std::string_view text);

/// Encodes each byte as two hexadecimal digits in upper case.
std::string encodeHex(std::string_view bytes);
std::optional<std::string> decodeHex(std::string_view text);

/// Escapes UTF-8 for use as the text of an XML element. Characters that XML forbids become U+FFFD.
std::string escapeForXml(std::string_view text);

} // namespace glass::base
