#include "input/encoding/paste.hpp"

#include "base/strings.hpp"
#include "base/utf8.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

namespace glass::input {
namespace {

constexpr std::array<std::string_view, 32> controlNames{
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS",  "HT",  "LF",
    "VT",  "FF",  "CR",  "SO",  "SI",  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK",
    "SYN", "ETB", "CAN", "EM",  "SUB", "ESC", "FS",  "GS",  "RS",  "US"};
constexpr char32_t deleteCode = 0x7f;
constexpr char literalNext = 0x16;

std::bitset<128> blankedControls(const PasteFilter& filter, PasteModes modes,
                                 std::string_view sttyCharacters) {
    std::bitset<128> blanked;
    if (!filter.allowControls) {
        blanked = filter.disallowed.codes;
        for (const unsigned char code : filter.disallowed.stty ? sttyCharacters : "") {
            // A zero means that the driver's character is disabled. Line ends and tabs are never
            // filtered.
            if ((code != 0 && code < ' ' && code != '\n' && code != '\r' && code != '\t') ||
                code == deleteCode) {
                blanked.set(code);
            }
        }
    }
    if (modes.bracketed) {
        blanked.set('\033'); // Otherwise the text could end the bracketed paste itself.
    }
    return blanked;
}

} // namespace

std::optional<ControlSet> parseControlSet(std::string_view names) {
    ControlSet set;
    for (const std::string_view piece : base::split(names, ',')) {
        const auto is = [name = base::trim(piece)](std::string_view known) {
            return base::equalsIgnoringCase(name, known);
        };
        if (const auto* found = std::ranges::find_if(controlNames, is);
            found != controlNames.end()) {
            set.codes.set(static_cast<std::size_t>(found - controlNames.begin()));
        } else if (is("C0")) {
            set.codes |= 0xffffffff;
        } else if (is("DEL") || is("NL")) {
            set.codes.set(is("DEL") ? deleteCode : '\n');
        } else if (is("STTY")) {
            set.stty = true;
        } else if (!is("")) {
            return std::nullopt;
        }
    }
    return set;
}

std::string formatControlSet(const ControlSet& set) {
    std::string names;
    const auto add = [&names](bool present, std::string_view name) {
        if (present) {
            names.append(names.empty() ? "" : ",").append(name);
        }
    };
    for (std::size_t code = 0; code < controlNames.size(); ++code) {
        add(set.codes[code], controlNames[code]);
    }
    add(set.codes[deleteCode], "DEL");
    add(set.stty, "STTY");
    return names;
}

std::string allControlNames() {
    return formatControlSet({.codes = std::bitset<128>().set(), .stty = true}) + ",C0,NL";
}

std::string preparePaste(std::string_view text, const PasteFilter& filter, PasteModes modes,
                         std::string_view sttyCharacters) {
    const std::bitset<128> blanked = blankedControls(filter, modes, sttyCharacters);
    const bool keepC1 = filter.allowControls && !modes.bracketed;
    const std::string_view csi = modes.eightBitControls ? "\x9b" : "\033[";
    std::string out;
    out.reserve(text.size() + 16);
    if (modes.bracketed) {
        out.append(csi).append("200~");
    }
    while (!text.empty()) {
        if (!modes.quoted) {
            const auto plain = static_cast<std::size_t>(
                std::ranges::find_if(text, [](unsigned char c) { return c < ' ' || c > '~'; }) -
                text.begin());
            out.append(text.substr(0, plain));
            text.remove_prefix(plain);
            if (text.empty()) {
                break;
            }
        }
        const base::DecodedUtf8 decoded = base::decodeUtf8(text);
        text.remove_prefix(static_cast<std::size_t>(decoded.length));
        char32_t code = decoded.code;
        if (code >= 0x80 && code < 0xa0 && !keepC1) {
            continue;
        }
        if (code < 0x80 && blanked[code]) {
            code = ' ';
        } else if (code == '\n' && !modes.literalNewlines) {
            code = '\r';
        }
        if (modes.quoted) {
            out += literalNext;
        }
        if (modes.utf8) {
            base::appendUtf8(out, code);
        } else {
            out += code <= 0xff ? static_cast<char>(code) : '?';
        }
    }
    if (modes.bracketed) {
        out.append(csi).append("201~");
    }
    return out;
}

} // namespace glass::input
