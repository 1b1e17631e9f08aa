#pragma once

#include "x11/connection.hpp"
#include "x11/properties.hpp"

#include <optional>
#include <string>
#include <string_view>

namespace glass::x11 {

/// UTF-8 as STRING if it fits that, and otherwise as COMPOUND_TEXT.
TypedBytes encodeIcccmText(const Connection& connection, const std::string& text);
TypedBytes encodeCompoundText(const Connection& connection, const std::string& text);
/// UTF-8 as STRING, with `substitute` for what Latin-1 lacks.
TypedBytes encodeLatin1Text(std::string_view text, std::string_view substitute);

/// To UTF-8, or nothing if the type is not one of text.
std::optional<std::string> decodeText(const Connection& connection, TypedBytes text);
std::string localeToUtf8(std::string_view bytes);

} // namespace glass::x11
