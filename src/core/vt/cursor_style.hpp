#pragma once

namespace glass::vt {

enum class CursorShape { block, underline, bar };

/// The user's choice about blinking (cursorBlink).
enum class CursorBlink { off, on, always, never };

struct CursorStyle {
    CursorShape shape = CursorShape::block;
    bool visible = true; // DECTCEM
    CursorBlink userBlink = CursorBlink::off;
    bool programBlink = false;
    /// Whether a program's request to blink inverts the user's choice, instead of adding to it
    /// (cursorBlinkXOR).
    bool blinkInverts = true;

    [[nodiscard]] bool userBlinks() const {
        return userBlink == CursorBlink::on || userBlink == CursorBlink::always;
    }
    /// Whether neither a menu nor a program can change the blinking.
    [[nodiscard]] bool blinkIsFixed() const { return userBlink >= CursorBlink::always; }
    [[nodiscard]] bool blinks() const {
        if (blinkIsFixed()) {
            return userBlinks();
        }
        return blinkInverts ? userBlinks() != programBlink : userBlinks() || programBlink;
    }
};

} // namespace glass::vt
