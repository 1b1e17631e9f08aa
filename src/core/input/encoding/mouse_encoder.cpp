#include "input/encoding/mouse_encoder.hpp"

#include "base/utf8.hpp"

#include <fmt/format.h>

namespace glass::input {
namespace {

constexpr int printableOffset = 32;
constexpr int noButtonCode = 3;
constexpr int motionCode = 32;

bool isSgr(MouseEncoding encoding) {
    return encoding == MouseEncoding::sgr || encoding == MouseEncoding::sgrPixels;
}

int buttonCode(int button) {
    if (button <= 0) {
        return noButtonCode;
    }
    return button <= 3 ? button - 1 : button / 4 * 64 + button % 4;
}

void appendPacked(std::string& text, int value, MouseEncoding encoding) {
    const bool wide = encoding == MouseEncoding::utf8;
    if (value + printableOffset > (wide ? 0x7ff : 0xff)) {
        text += '\0'; // Programs read NUL as "past the last position".
    } else if (wide) {
        base::appendUtf8(text, static_cast<char32_t>(value + printableOffset));
    } else {
        text += static_cast<char>(value + printableOffset);
    }
}

} // namespace

std::string encodeMouseReport(const MouseReport& report, MouseEncoding encoding) {
    const bool release = report.kind == PointerEvent::Kind::release;
    const Modifiers& held = report.modifiers;
    const int code = (release && !isSgr(encoding) ? noButtonCode : buttonCode(report.button)) +
                     (held.shift ? 4 : 0) + (held.meta || held.alt ? 8 : 0) +
                     (held.control ? 16 : 0) +
                     (report.kind == PointerEvent::Kind::motion ? motionCode : 0);
    const int x = report.position.x + 1;
    const int y = report.position.y + 1;
    if (isSgr(encoding)) {
        return fmt::format("<{};{};{}{}", code, x, y, release ? 'm' : 'M');
    }
    if (encoding == MouseEncoding::urxvt) {
        return fmt::format("{};{};{}M", code + printableOffset, x, y);
    }
    std::string text = "M";
    for (const int value : {code, x, y}) {
        appendPacked(text, value, encoding);
    }
    return text;
}

std::string encodeHighlightReport(std::span<const MousePosition> positions,
                                  MouseEncoding encoding) {
    const char final = positions.size() == 1 ? 't' : 'T';
    std::string text;
    if (isSgr(encoding) || encoding == MouseEncoding::urxvt) {
        for (const MousePosition& at : positions) {
            text += fmt::format("{}{};{}", text.empty() ? "" : ";", at.x + 1, at.y + 1);
        }
        return (isSgr(encoding) ? "<" : "") + text + final;
    }
    for (const MousePosition& at : positions) {
        appendPacked(text, at.x + 1, encoding);
        appendPacked(text, at.y + 1, encoding);
    }
    return final + text;
}

} // namespace glass::input
