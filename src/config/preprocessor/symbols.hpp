#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {

/// A macro that xrdb defines before it reads a file, such as WIDTH.
struct Symbol {
    std::string name;
    std::string value = "1";
};

/// Gives the symbols that describe a display. It is called only for a file that could use them.
using SymbolSource = std::function<std::vector<Symbol>()>;

/// A symbol that is only there to be tested, such as EXT_MIT_SHM for ("EXT_", "MIT-SHM").
Symbol flagSymbol(std::string_view prefix, std::string_view text);

/// The display's symbols, and those of the hosts. Without a source, the display is taken to be a
/// true-colour one of unknown size on this host.
std::vector<Symbol> predefinedSymbols(const SymbolSource& display);

} // namespace glass::config
