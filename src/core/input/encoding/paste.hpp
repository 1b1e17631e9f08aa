#pragma once

#include <bitset>
#include <optional>
#include <string>
#include <string_view>

namespace glass::input {

/// A set of ASCII control characters, as disallowedPasteControls lists them.
struct ControlSet {
    std::bitset<128> codes;
    /// Whether it also holds the characters that are special to the terminal driver.
    bool stty = false;
    bool operator==(const ControlSet&) const = default;
};

/// Reads a list such as "BS,DEL,STTY"; nothing if it has an unknown name.
std::optional<ControlSet> parseControlSet(std::string_view names);
std::string formatControlSet(const ControlSet& set);
/// Returns one list of all the names that such a list may hold.
std::string allControlNames();

/// Which control characters the user allows in a paste.
struct PasteFilter {
    bool allowControls = false;
    ControlSet disallowed = *parseControlSet("BS,DEL,ENQ,EOT,ESC,NUL,STTY");
};

/// What the program has asked for.
struct PasteModes {
    bool bracketed = false;       // 2004
    bool quoted = false;          // 2005
    bool literalNewlines = false; // 2006
    bool eightBitControls = false;
    bool utf8 = true;
};

/// The bytes to send for a pasted UTF-8 text. `sttyCharacters` are the driver's special characters.
std::string preparePaste(std::string_view text, const PasteFilter& filter, PasteModes modes,
                         std::string_view sttyCharacters = {});

} // namespace glass::input
