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
    /// Whether the program's wish inverts the user's, instead of adding to it (cursorBlinkXOR).
    bool blinkInverts = true;

    [[nodiscard]] bool blinks() const {
        if (userBlink == CursorBlink::always || userBlink == CursorBlink::never) {
            return userBlink == CursorBlink::always;
        }
        const bool user = userBlink == CursorBlink::on;
        return blinkInverts ? user != programBlink : user || programBlink;
    }
};

} // namespace glass::vt
