#pragma once

namespace glass::vt {

/// How bytes are read. Control functions may change these between any two sequences.
struct ParserSettings {
    bool utf8 = true;
    /// Whether an ill-formed character gives a replacement character for each byte that could not
    /// belong to it, instead of one for the whole (utf8Weblike).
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
