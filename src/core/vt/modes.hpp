#pragma once

namespace glass::vt {

/// The numbers of the private modes that the application sets, reads or keeps.
enum class PrivateMode {
    applicationCursor = 1,
    smoothScroll = 4,
    autoWrap = 7,
    toolbar = 10,
    scrollbar = 30,
    shiftFonts = 35,
    tektronix = 38,
    allowColumnSwitch = 40,
    moreFix = 41,
    marginBell = 44,
    reverseWrap = 45,
    logging = 46,
    alternateScreen = 47,
    applicationKeypad = 66,
    backarrowSendsBackspace = 67,
    sixelDisplay = 80,
    scrollOnOutput = 1010,
    scrollOnKey = 1011,
    fastScroll = 1014,
    deleteIsDel = 1037,
    keepSelection = 1040,
    selectToClipboard = 1041,
    bellIsUrgent = 1042,
    popOnBell = 1043,
    keepClipboard = 1044,
    allowAlternateScreen = 1046,
    privateColours = 1070,
    synchronised = 2026,
};

/// The modes of the display. The keyboard, the mouse and the printer keep their own modes.
struct Modes {
    bool insert = false;             // IRM
    bool origin = false;             // DECOM
    bool autoWrap = true;            // DECAWM
    bool sideMargins = false;        // DECLRMM
    bool smoothScroll = false;       // DECSCLM
    bool reverseScreen = false;      // DECSCNM
    bool wideColumns = false;        // DECCOLM
    bool keepOnColumnSwitch = false; // DECNCSM
    bool national = false;           // DECNRCM
    bool noLocalEcho = true;         // SRM
    /// Whether backing up from the left margin goes to the row above, if that wrapped.
    bool reverseWrap = false;
    /// Whether backing up wraps to any row above, and from the top row to the bottom one.
    bool reverseWrapAlways = false;
    bool allowColumnSwitch = false;
    bool allowAlternateScreen = true;
    /// Whether a tab carries out a pending wrap, which more(1) once needed.
    bool moreFix = false;
    bool marginBell = false;
    bool graphemeClusters = false;
    /// Whether the program is in the middle of a frame, which should not be shown yet.
    bool synchronised = false;
    bool reportsSize = false;
    bool reportsColourScheme = false;

    /// Whether sixel images go to the top left and do not scroll (DECSDM).
    bool sixelDisplay = false;
    bool sixelCursorRight = false;
    /// Whether each image starts with colour registers of its own.
    bool privateColours = true;

    bool bracketedPaste = false;
    bool pasteQuotesCharacters = false;
    bool pasteKeepsNewlines = false;
    bool clickMovesCursor = false;
    bool pasteMovesCursor = false;
    bool doubleClickDeletes = false;
};

} // namespace glass::vt
