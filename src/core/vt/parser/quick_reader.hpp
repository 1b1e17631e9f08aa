#pragma once

#include "base/utf8.hpp"
#include "vt/parser/number_scanner.hpp"
#include "vt/parser/parser_handler.hpp"
#include "vt/parser/parser_settings.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parser/text_scanner.hpp"

#include <bit>
#include <cstdint>
#include <cstring>
#include <span>
#include <string_view>
#include <vector>

namespace glass::vt {

/// The parser's fast path. It reads whole runs of text and the commonest controls, and keeps no
/// state between them. Its block of input is followed by zeros, so it can look ahead without
/// checking for the end.
template <class Handler>
class QuickReader {
public:
    QuickReader(Handler& handler, const ParserSettings& settings)
        : handler_(handler), settings_(settings) {}

    /// Copies the bytes into a padded buffer and returns the copy. The pointers that read() takes
    /// and returns point into it.
    std::string_view load(std::string_view bytes) { return scanner_.scan(bytes); }

    /// Reads until the handler asks to stop, or until bytes that only the state machine can read.
    /// Returns that position.
    [[gnu::noinline]] const char* read(const char* next) {
        Handler& handler = handler_;
        int introducer = currentIntroducer();
        for (;;) {
            if (isWithin(*next, ' ', '~')) {
                const std::size_t length = scanner_.runLength(next);
                handler.printAscii({next, length});
                next += length;
            }
            if (pairAt(next) == introducer) {
                const char* const last = likelyFinal(next);
                const bool memorable = *last == Handler::rememberedFinal;
                const SequenceKey key = memorable ? keyOf(next) : 0;
                if (memorable && handler.repeat(key)) {
                    next = last + 1;
                    continue;
                }
                if (!readControlSequence(next)) [[unlikely]] {
                    return next;
                }
                if (memorable) [[unlikely]] {
                    handler.remember(key, sequence_);
                }
                handler.controlSequence(sequence_);
            } else if (*next == '\r') {
                handler.execute('\r');
                if (*++next != '\n') {
                    continue;
                }
                handler.execute('\n');
                ++next;
                const int stop = pairAt(next + scanner_.runLength(next));
                if (stop == pairAt("\r\n")) {
                    next = readLines(next);
                } else if (stop == introducer && !handler.wantsStop()) {
                    next = readStyledLine(next);
                }
            } else if (*next == '\033') {
                if (introducer < 0 || !isWithin(next[1], ' ', '/') ||
                    !isWithin(next[2], '0', '~')) {
                    return next;
                }
                sequence_.count = 0;
                sequence_.id = sequenceId({next + 1, 2});
                handler.escape(sequence_);
                next += 3;
            } else if (isWithin(*next, '\a', '\x0f')) {
                handler.execute(*next++);
            } else if (const char* const after = readText(next); after != next) {
                next = after;
            } else {
                return next;
            }
            if (handler.wantsStop()) {
                return next;
            }
            introducer = currentIntroducer();
        }
    }

private:
    static_assert(std::endian::native == std::endian::little);

    /// Returns the two bytes of CSI in the form that pairAt() gives, or -1 for a VT52, which has no
    /// CSI.
    [[nodiscard]] int currentIntroducer() const { return settings_.vt52 ? -1 : pairAt("\033["); }

    [[gnu::noinline]] const char* readLines(const char* next) {
        const int longest = handler_.longestWholeLine();
        if (longest < 0) {
            return next;
        }
        lines_.resize(TextScanner::mostLines);
        const std::span lines = scanner_.findLines(next, longest, lines_.data());
        if (lines.empty()) {
            return next;
        }
        handler_.printLines(lines);
        return lines.back().data() + lines.back().size() + 2;
    }

    [[gnu::noinline]] const char* readStyledLine(const char* next) {
        handler_.withStyledLine([&](auto& line) __attribute__((always_inline)) {
            for (const char* stop = next + scanner_.runLength(next);;) {
                const bool hasText = stop != next;
                if (hasText && !line.add({next, stop})) {
                    return '\0';
                }
                next = stop;
                const char* const last = likelyFinal(stop);
                if (pairAt(stop) != pairAt("\033[") || *last != Handler::rememberedFinal ||
                    !line.repeat(keyOf(stop))) {
                    return hasText ? stop[-1] : '\0';
                }
                next = last + 1;
                // All of a CSI after its ESC is printable, so the next stop can be found before the
                // CSI's length is known.
                stop += 1 + scanner_.runLength(stop + 1);
            }
        });
        return next;
    }

    /// Of the bytes in a CSI, only the final one has this bit.
    static SequenceKey finalBits(const char* start) {
        return bytesAt<SequenceKey>(start + 2) & 0x4040404040404040;
    }
    /// Returns the position of a CSI's final byte, assuming that the CSI is short enough to have a
    /// key.
    static const char* likelyFinal(const char* start) {
        return start + 2 +
               (std::countr_zero(finalBits(start) >> 6 | SequenceKey{1} << 63) + 7U) / 8;
    }
    static SequenceKey keyOf(const char* start) {
        const SequenceKey finals = finalBits(start);
        return bytesAt<SequenceKey>(start + 2) & ((finals ^ (finals - 1)) * 2 + 1);
    }

    /// Passes the handler a complete CSI that has only short numbers and semicolons. Returns false
    /// for any other.
    [[gnu::always_inline]] bool readControlSequence(const char*& start) {
        const char* next = start + 2;
        const SequenceId prefix = *next == '?' ? *next++ : 0;
        int count = 0;
        if (finalBits(start) == 0) {
            const ScannedNumbers numbers = scanNumbers(next, sequence_.values.data());
            count = numbers.count;
            next += numbers.bytes;
        }
        if (count == 0 && isWithin(*next, '0', ';')) {
            for (;; ++next) {
                sequence_.values[count++] = readShortNumber(next);
                if (*next != ';' || count == Sequence::mostParameters) {
                    break;
                }
            }
        }
        if (!isWithin(*next, '@', '~')) [[unlikely]] {
            return false;
        }
        sequence_.count = count;
        sequence_.id = prefix << 8 | *next;
        start = next + 1;
        return true;
    }

    /// Reads up to four digits, which cannot exceed the limit on a parameter.
    [[gnu::always_inline]] static int readShortNumber(const char*& next) {
        const auto digit = [&next] { return static_cast<unsigned char>(*next) - unsigned{'0'}; };
        unsigned value = digit();
        if (value > 9) {
            return Sequence::omitted;
        }
        // A cursor position is as likely to have one digit as two, so the second digit is read
        // without a branch.
        ++next;
        const unsigned second = digit();
        const unsigned more = second <= 9 ? 1 : 0;
        value += (value * 9 + second) & -more;
        next += more;
        if (digit() <= 9) {
            value = value * 10 + digit();
            if (++next; digit() <= 9) {
                value = value * 10 + digit();
                ++next;
            }
        }
        return static_cast<int>(value);
    }

    /// Reads UTF-8 text, including any printable ASCII within it, and returns its end.
    [[gnu::noinline]] const char* readText(const char* next) {
        if ((*next & 0x80) == 0 || !settings_.utf8) {
            return next;
        }
        const int room = handler_.roomInDraft();
        if (room > 0) {
            const auto [bytes, columns] = TextScanner::measureText(next, room);
            if (bytes > 0 && handler_.printUtf8({next, bytes}, columns)) {
                next += bytes;
                // If that stopped early, the next character is a combining mark or the last of the
                // row.
                return (*next & 0x80) == 0 ? next : readCharacter(next);
            }
        }
        const int length = std::countl_one(static_cast<unsigned char>(*next));
        if (room >= 0 || (next[length] & 0x80) == 0) {
            return readCharacter(next);
        }
        const TextScanner::Decoded text = scanner_.decodeText(next);
        handler_.print(text.codes);
        return next + text.bytes;
    }

    const char* readCharacter(const char* next) {
        const base::DecodedUtf8 decoded = base::decodeUtf8({next, base::longestUtf8});
        if (decoded.outcome != base::DecodedUtf8::Outcome::valid || base::isControl(decoded.code)) {
            return next;
        }
        handler_.print({&decoded.code, 1});
        return next + decoded.length;
    }

    template <class Word>
    static Word bytesAt(const char* bytes) {
        Word word = 0;
        std::memcpy(&word, bytes, sizeof word);
        return word;
    }
    static int pairAt(const char* bytes) { return bytesAt<std::uint16_t>(bytes); }

    static bool isWithin(char byte, char low, char high) {
        return static_cast<unsigned char>(byte - low) <= high - low;
    }

    Handler& handler_;
    const ParserSettings& settings_;
    Sequence sequence_;
    TextScanner scanner_;
    /// This is allocated on first use, because the parsers for macros and local echo are
    /// short-lived.
    std::vector<std::string_view> lines_;
};

} // namespace glass::vt
