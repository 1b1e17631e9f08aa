#pragma once

#include <string_view>

/// Each takes any bytes. None runs a command, opens a display or writes a file.
namespace glass::fuzz {

void fuzzVt(std::string_view bytes);
void fuzzXwsh(std::string_view bytes);
void fuzzTek(std::string_view bytes);
void fuzzSixel(std::string_view bytes);
void fuzzRegis(std::string_view bytes);
void fuzzKitty(std::string_view bytes);
void fuzzTranslations(std::string_view bytes);
void fuzzKeyMap(std::string_view bytes);
void fuzzCommandLine(std::string_view bytes);
void fuzzPreprocessor(std::string_view bytes);
void fuzzTmux(std::string_view bytes);

} // namespace glass::fuzz
