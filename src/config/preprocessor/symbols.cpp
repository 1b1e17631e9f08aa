#include "config/preprocessor/symbols.hpp"

#include <algorithm>
#include <sys/utsname.h>

namespace glass::config {
namespace {

std::vector<Symbol> symbolsOfUsualDisplay() {
    return {
        {"VERSION", "11"},      {"REVISION", "0"},   {"PLANES", "24"},       {"BITS_PER_RGB", "8"},
        {"CLASS", "TrueColor"}, {"CLASS_TrueColor"}, {"CLASS_TrueColor_24"}, {"COLOR"}};
}

} // namespace

Symbol flagSymbol(std::string_view prefix, std::string_view text) {
    std::string name(prefix);
    for (const char c : text) {
        const bool fits =
            (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
        name += fits ? c : '_';
    }
    return {name};
}

std::vector<Symbol> predefinedSymbols(const SymbolSource& display) {
    std::vector<Symbol> symbols = display ? display() : symbolsOfUsualDisplay();
    utsname machine{};
    ::uname(&machine);
    const std::string client = machine.nodename;
    const auto remote = std::ranges::find(symbols, "SERVERHOST", &Symbol::name);
    const std::string server = remote != symbols.end() ? remote->value : client;
    symbols.insert(symbols.end(), {{"CLIENTHOST", client},
                                   flagSymbol("CLNT_", client),
                                   {"HOST", server},
                                   {"SERVERHOST", server},
                                   flagSymbol("SRVR_", server)});
    return symbols;
}

} // namespace glass::config
