#pragma once

namespace glass::vt {

/// How bytes are read. Control functions may change these between any two sequences.
struct ParserSettings {
    bool utf8 = true;
    /// Whether each byte of an ill-formed character that could not belong to it gets a replacement
    /// character of its own, and not the whole just one (utf8Weblike).
    bool weblikeUtf8 = false;
    bool vt52 = false;
    /// Whether the eighth bit counts outside UTF-8 (eightBitOutput).
    bool eightBit = true;
    /// Whether 0x80 to 0x9f are characters (allowC1Printable).
    bool c1Printable = false;
    /// Whether the Linux console's OSC P and OSC R end without a terminator (brokenLinuxOSC).
    bool linuxPalette = true;
    /// Whether a common control such as CR abandons a control string (brokenStringTerm).
    bool controlsEndStrings = false;
};

} // namespace glass::vt
