#pragma once

#include "base/utf8.hpp"
#include "vt/parser/parser_handler.hpp"
#include "vt/parser/parser_settings.hpp"
#include "vt/parser/quick_reader.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parser/text_scanner.hpp"

#include <algorithm>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>

namespace glass::vt {

/// Divides a byte stream into text, controls and control strings, as xterm does. The input may be
/// split anywhere. The parser does not know what any sequence means.
template <class Handler>
class Parser {
public:
    Parser(Handler& handler, const ParserSettings& settings)
        : handler_(handler), settings_(settings), quick_(handler, settings) {
        static_assert(ParserHandler<Handler>);
    }

    /// Returns how much was taken: all of it, unless the handler asked to stop.
    std::size_t parse(std::string_view bytes) {
        std::size_t taken = 0;
        while (taken < bytes.size() && !handler_.wantsStop()) {
            taken += parseBlock(bytes.substr(taken, TextScanner::largestBlock));
        }
        return taken;
    }

    /// Abandons any sequence that was begun.
    void reset() {
        leaveString(StringEnd::cancelled);
        unfinished_.clear();
    }

private:
    static constexpr char bell = 0x07;
    static constexpr char cancel = 0x18;
    static constexpr char substitute = 0x1a;
    static constexpr char esc = 0x1b;
    static constexpr char del = 0x7f;
    static constexpr char32_t stringTerminator = 0x9c;

    enum class Phase {
        ground,
        escape,
        /// Just after CSI or DCS, where a private prefix may come.
        entry,
        parameters,
        intermediates,
        string,
        stringEscape,
        /// Just after OSC, where the Linux console's unterminated forms are told apart.
        oscEntry,
        /// Dropping the next `skipping_` characters.
        skip,
        vt52Address,
        /// Dropping up to `skipping_` continuation bytes of a character that was ill-formed.
        illFormed,
    };

    std::size_t parseBlock(std::string_view bytes) {
        const std::string_view block = quick_.load(bytes);
        const char* const start = block.data();
        const char* const end = start + block.size();
        const char* next = unfinished_.empty() ? start : finishCharacter(start, end);
        const auto goesOn = [&] { return next < end && !handler_.wantsStop(); };
        while (goesOn()) {
            if (phase_ == Phase::ground) {
                next = quick_.read(next);
            }
            if (goesOn()) {
                next = phase_ == Phase::string ? readString(next, end) : readOne(next, end);
            }
        }
        return next - start;
    }

    const char* readOne(const char* next, const char* end) {
        const auto byte = static_cast<unsigned char>(*next);
        if (phase_ == Phase::illFormed) {
            const bool continues = (byte & 0xc0) == 0x80;
            phase_ = continues && --skipping_ > 0 ? phase_ : Phase::ground;
            return continues ? next + 1 : next;
        }
        if (byte < 0x80 || !settings_.utf8) {
            consume(settings_.eightBit ? byte : byte & 0x7f);
            return next + 1;
        }
        if (phase_ == Phase::oscEntry) {
            phase_ = Phase::string;
            return next;
        }
        const base::DecodedUtf8 decoded = base::decodeUtf8({next, end});
        if (decoded.outcome == base::DecodedUtf8::Outcome::truncated) {
            unfinished_.assign(next, end);
        } else if (settings_.c1Printable && byte < 0xa0) {
            consume(byte);
        } else {
            consume(decoded.code);
            skipping_ = std::countl_one(byte) - decoded.length;
            if (skipping_ > 0 && byte < 0xfe && !settings_.weblikeUtf8) {
                phase_ = Phase::illFormed;
            }
        }
        return next + decoded.length;
    }

    const char* finishCharacter(const char* next, const char* end) {
        std::string bytes = std::exchange(unfinished_, {});
        if (!settings_.utf8) {
            return next; // The user has turned UTF-8 off in the middle of a character.
        }
        const std::size_t known = bytes.size();
        bytes.append(next, std::min<std::size_t>(end - next, base::longestUtf8 - known));
        const char* stop = readOne(bytes.data(), bytes.data() + bytes.size());
        return next + (stop - bytes.data() - known);
    }

    const char* readString(const char* next, const char* end) {
        const bool hasC1 = !settings_.utf8 && !settings_.c1Printable;
        const char* stop = std::find_if(next, end, [hasC1](char c) {
            const auto byte = static_cast<unsigned char>(c);
            return byte < ' ' || (hasC1 && byte >= 0x80 && byte < 0xa0);
        });
        if (stop != next) {
            return next + handler_.putString({next, stop});
        }
        consume(static_cast<unsigned char>(*next));
        return next + 1;
    }

    /// Runs one character through the full state machine.
    void consume(char32_t code) {
        if (code >= 0x80 && code < 0xa0 && !settings_.c1Printable) {
            consumeC1(code);
        } else if (code < ' ') {
            consumeC0(static_cast<char>(code));
        } else if (code == U'\x7f' && phase_ != Phase::oscEntry) {
            if (phase_ == Phase::ground) {
                handler_.execute(del);
            }
        } else if (phase_ == Phase::ground) {
            handler_.print({&code, 1});
        } else if (code >= 0x80 && settings_.utf8) {
            leaveString(StringEnd::cancelled);
        } else {
            consumeInSequence(static_cast<char>(code & 0x7f));
        }
    }

    void consumeC0(char code) {
        const bool inString = phase_ == Phase::string || phase_ == Phase::oscEntry;
        if (code == esc) {
            if (inString) {
                phase_ = Phase::stringEscape;
            } else if (phase_ != Phase::stringEscape) {
                beginEscape();
            }
        } else if (code == cancel || code == substitute) {
            const bool abandons = phase_ != Phase::ground;
            leaveString(StringEnd::cancelled);
            if (abandons || code == substitute) {
                handler_.execute(code);
            }
        } else if (!inString) {
            handler_.execute(code);
        } else if (code == bell && stringKind_ == StringKind::osc) {
            leaveString(StringEnd::bell);
        } else if (settings_.controlsEndStrings && endsBrokenString(code)) {
            leaveString(StringEnd::cancelled);
            handler_.execute(code);
        } else {
            phase_ = Phase::string;
            handler_.putString({&code, 1});
        }
    }

    void consumeC1(char32_t code) {
        // A C1 code that was spelled in UTF-8 is no control, and a VT52 has none.
        if (settings_.utf8 || settings_.vt52) {
            return;
        }
        leaveString(code == stringTerminator ? StringEnd::terminator : StringEnd::cancelled);
        beginEscape();
        consumeEscape(static_cast<char>(code - 0x40));
    }

    void consumeInSequence(char byte) {
        switch (phase_) {
        case Phase::escape: consumeEscape(byte); break;
        case Phase::stringEscape:
            leaveString(byte == '\\' ? StringEnd::terminator : StringEnd::cancelled);
            beginEscape();
            consumeEscape(byte);
            break;
        case Phase::oscEntry: consumeOscEntry(byte); break;
        case Phase::skip: phase_ = --skipping_ == 0 ? Phase::ground : Phase::skip; break;
        case Phase::vt52Address:
            sequence_.values[sequence_.count++] = byte - ' ';
            if (sequence_.count == 2) {
                phase_ = Phase::ground;
                handler_.escape(sequence_);
            }
            break;
        default: consumeParameter(byte); break;
        }
    }

    void consumeEscape(char byte) {
        const bool bare = sequence_.id == 0;
        collect(byte);
        if (byte < '0') {
            return;
        }
        phase_ = Phase::ground;
        if (bare && settings_.vt52 && byte == 'Y') {
            phase_ = Phase::vt52Address;
        } else if (!bare || settings_.vt52 || !introduce(byte)) {
            if (!malformed_) {
                handler_.escape(sequence_);
            }
        }
    }

    /// Whether ESC with this byte opens a longer sequence.
    bool introduce(char byte) {
        switch (byte) {
        case '[':
        case 'P':
            beginParameters(byte == 'P');
            phase_ = Phase::entry;
            return true;
        case ']':
            beginString(StringKind::osc);
            phase_ = settings_.linuxPalette ? Phase::oscEntry : Phase::string;
            return true;
        case '_': beginString(StringKind::apc); return true;
        case 'X':
        case '^': beginString(StringKind::ignored); return true;
        default: return false;
        }
    }

    void consumeOscEntry(char byte) {
        if (byte == 'P' || byte == 'R') {
            leaveString(StringEnd::cancelled);
            skipping_ = 7; // nrrggbb
            phase_ = byte == 'P' ? Phase::skip : Phase::ground;
        } else {
            phase_ = Phase::string;
            handler_.putString({&byte, 1});
        }
    }

    void consumeParameter(char byte) {
        if (byte >= '@') {
            phase_ = Phase::ground;
            finishParameters(byte);
        } else if (byte < '0') {
            collect(byte);
            phase_ = Phase::intermediates;
        } else if (byte >= '<' && phase_ == Phase::entry) {
            collect(byte);
            phase_ = Phase::parameters;
        } else if (byte >= '<' || phase_ == Phase::intermediates) {
            malformed_ = true;
        } else {
            phase_ = Phase::parameters;
            addToParameters(byte);
        }
    }

    void addToParameters(char byte) {
        if (sequence_.count == 0) {
            sequence_.values[sequence_.count++] = Sequence::omitted;
        }
        if (byte <= '9') {
            int& value = sequence_.values[sequence_.count - 1];
            value = withDigit(value, byte - '0');
        } else if (sequence_.count <= Sequence::mostParameters) {
            sequence_.colons |= std::uint64_t{byte == ':'} << sequence_.count;
            sequence_.values[sequence_.count++] = Sequence::omitted;
        }
    }

    void finishParameters(char final) {
        collect(final);
        sequence_.count = std::min(sequence_.count, Sequence::mostParameters);
        if (opensString_) [[unlikely]] {
            beginString(malformed_ ? StringKind::ignored : StringKind::dcs);
        } else if (!malformed_) {
            handler_.controlSequence(sequence_);
        }
    }

    void beginEscape() {
        beginParameters(false);
        phase_ = Phase::escape;
    }

    void beginParameters(bool opensString) {
        sequence_.id = 0;
        sequence_.count = 0;
        sequence_.colons = 0;
        malformed_ = false;
        opensString_ = opensString;
    }

    void beginString(StringKind kind) {
        phase_ = Phase::string;
        stringKind_ = kind;
        handler_.beginString(kind, sequence_);
    }

    /// Returns to the ground state, and ends the control string if one is open.
    void leaveString(StringEnd end) {
        const Phase left = std::exchange(phase_, Phase::ground);
        if (left == Phase::string || left == Phase::stringEscape || left == Phase::oscEntry) {
            handler_.endString(end);
        }
    }

    void collect(char byte) {
        malformed_ |= sequence_.id >> 24 != 0;
        sequence_.id = sequence_.id << 8 | static_cast<unsigned char>(byte);
    }

    static int withDigit(int value, int digit) {
        return std::min(std::max(value, 0) * 10 + digit, Sequence::largestParameter);
    }

    static bool endsBrokenString(char code) {
        return code == 0x04 || (code >= '\b' && code <= 0x0f) || code == 0x11;
    }

    Handler& handler_;
    const ParserSettings& settings_;
    Phase phase_ = Phase::ground;
    StringKind stringKind_ = StringKind::ignored;
    bool opensString_ = false;
    /// Whether the sequence will be read to its end and dropped.
    bool malformed_ = false;
    int skipping_ = 0;
    Sequence sequence_;
    /// The first bytes of a UTF-8 character that was cut off at the end of the last input.
    std::string unfinished_;
    QuickReader<Handler> quick_;
};

} // namespace glass::vt
