#include "tek/emulator.hpp"

#include "base/strings.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace glass::tek {
namespace {

namespace ascii {
constexpr char etx = 0x03;
constexpr char eot = 0x04;
constexpr char enq = 0x05;
constexpr char etb = 0x17;
constexpr char can = 0x18;
constexpr char sub = 0x1a;
constexpr char esc = 0x1b;
constexpr char fs = 0x1c;
constexpr char gs = 0x1d;
constexpr char rs = 0x1e;
constexpr char us = 0x1f;
constexpr char del = 0x7f;
} // namespace ascii

constexpr int largestAddress = 4095;

void setAddressBits(int& coordinate, int shift, int mask, int bits) {
    coordinate = (coordinate & ~(mask << shift)) | (bits & mask) << shift;
}

} // namespace

std::optional<TextSize> parseTextSize(std::string_view name) {
    using enum TextSize;
    constexpr std::pair<std::string_view, TextSize> spellings[] = {
        {"l", large}, {"large", large}, {"2", two},   {"two", two},
        {"3", three}, {"three", three}, {"s", small}, {"small", small}};
    for (const auto& [spelling, size] : spellings) {
        if (base::equalsIgnoringCase(spelling, name)) {
            return size;
        }
    }
    return std::nullopt;
}

Emulator::Emulator(Host& host, TextSize initialSize, GinTerminator terminator)
    : host_(host), initialSize_(initialSize), terminator_(terminator) {
    reset();
}

std::optional<std::size_t> Emulator::feed(std::string_view bytes) {
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        // The eighth bit is parity, except in a title.
        const char byte = static_cast<char>(bytes[i] & 0x7f);
        bool leaving = false;
        switch (syntax_) {
        case Syntax::ground: ground(byte); break;
        case Syntax::escape: leaving = escape(byte); break;
        case Syntax::controlSequence: leaving = controlSequence(byte); break;
        case Syntax::commandString: commandString(bytes[i]); break;
        }
        if (leaving) {
            graphicInput_ = false;
            ground(ascii::us);
            return i + 1;
        }
    }
    return std::nullopt;
}

void Emulator::ground(char byte) {
    if (byte < ' ') {
        control(byte);
        return;
    }
    if (bypass_) {
        return;
    }
    record({byte});
    if (mode_ == Mode::incremental) {
        step(byte);
    } else if (mode_ != Mode::alpha) {
        addressByte(byte);
    } else if (byte != ascii::del) {
        beam_.print(byte);
    }
}

void Emulator::control(char byte) {
    const auto moveText = [this](void (Beam::*move)()) {
        if (mode_ == Mode::alpha) {
            (beam_.*move)();
        }
    };
    switch (byte) {
    case ascii::esc: syntax_ = Syntax::escape; return;
    case '\a':
        // Straight after GS, BEL makes the first vector visible and does not ring.
        if (mode_ == Mode::graph && !penDown_) {
            penDown_ = true;
        } else {
            host_.ringTekBell();
        }
        break;
    case '\b': moveText(&Beam::back); break;
    case '\t': moveText(&Beam::forward); break;
    case '\n': beam_.down(); break;
    case '\v': moveText(&Beam::up); break;
    case '\r':
        enter(Mode::alpha);
        graphicInput_ = false;
        beam_.carriageReturn();
        break;
    case ascii::fs: enter(Mode::point); break;
    case ascii::gs: enter(Mode::graph); break;
    case ascii::rs: enter(Mode::incremental); break;
    case ascii::us: enter(Mode::alpha); break;
    default: return;
    }
    bypass_ = false;
    record({byte});
}

/// Returns whether it switches to the VT window.
bool Emulator::escape(char byte) {
    syntax_ = Syntax::ground;
    switch (byte) {
    case ascii::etx: return true;
    case '\0':
    case '\n':
    case '\r':
    case ascii::del: syntax_ = Syntax::escape; break; // Padding and line breaks may intervene.
    case ascii::enq:
        if (std::exchange(graphicInput_, false)) {
            report({}, host_.tekCrosshair());
        } else {
            report(beam_.atSecondMargin() ? "6" : "4", beam_.position());
        }
        break;
    case '\f': erasePage(); break;
    case ascii::etb: host_.copyTekPage(); break;
    case ascii::sub: graphicInput_ = true; [[fallthrough]];
    case ascii::can: bypass_ = true; break;
    case ascii::fs:
        enter(Mode::specialPoint);
        record({ascii::esc, byte});
        break;
    case '?': ground(ascii::del); break;
    case '[':
    case ']':
        syntax_ = byte == '[' ? Syntax::controlSequence : Syntax::commandString;
        collected_.clear();
        break;
    default:
        if (byte < ' ') {
            control(byte);
        } else if (byte >= '8' && byte <= ';') {
            setTextSize(static_cast<TextSize>(byte - '8'));
        } else if (byte >= '`' && byte <= 'w') {
            // The defocused and write-through beams draw as the normal one does.
            const int type = byte & 7;
            beam_.lineType = type <= 4 ? static_cast<LineType>(type) : LineType::solid;
            record({ascii::esc, byte});
        }
    }
    return false;
}

/// Programs send DECTEK without knowing which window has the output, so it is recognised here.
/// Other sequences are skipped.
bool Emulator::controlSequence(char byte) {
    if (byte < ' ') {
        syntax_ = Syntax::ground;
        control(byte);
    } else if (byte >= '@') {
        syntax_ = Syntax::ground;
        return byte == 'l' && collected_ == "?38";
    } else if (collected_.size() < maxCommandString) {
        collected_ += byte;
    }
    return false;
}

void Emulator::commandString(char byte) {
    if (static_cast<unsigned char>(byte) >= ' ') {
        if (collected_.size() <= maxCommandString && byte != ascii::del) {
            collected_ += byte;
        }
        return;
    }
    syntax_ = byte == ascii::esc ? Syntax::escape : Syntax::ground;
    if ((byte == '\a' || byte == ascii::esc) && collected_.size() <= maxCommandString) {
        host_.runTekOsc(collected_);
    }
}

void Emulator::enter(Mode mode) {
    mode_ = mode;
    bypass_ = false;
    penDown_ = false;
    afterLowY_ = false;
    intensityNext_ = mode == Mode::specialPoint;
}

/// An address is high Y, extra, low Y, high X and low X, of which only the last is needed.
void Emulator::addressByte(char byte) {
    if (std::exchange(intensityNext_, false)) {
        return;
    }
    if (byte < '@') {
        setAddressBits(afterLowY_ ? address_.x : address_.y, 7, 0x1f, byte);
        afterLowY_ = false;
    } else if (byte >= '`') {
        if (afterLowY_) {
            // A second low Y byte means that the first was the extra byte, with the two lowest bits
            // of each coordinate.
            const int extra = address_.y >> 2;
            setAddressBits(address_.x, 0, 3, extra);
            setAddressBits(address_.y, 0, 3, extra >> 2);
        }
        setAddressBits(address_.y, 2, 0x1f, byte);
        afterLowY_ = true;
    } else {
        setAddressBits(address_.x, 2, 0x1f, byte);
        afterLowY_ = false;
        intensityNext_ = mode_ == Mode::specialPoint;
        if (mode_ != Mode::graph) {
            beam_.plot(address_);
        } else if (std::exchange(penDown_, true)) {
            beam_.drawTo(address_);
        } else {
            beam_.moveTo(address_);
        }
    }
}

void Emulator::step(char byte) {
    if (byte == ' ' || byte == 'P') {
        penDown_ = byte == 'P';
    } else if (byte > '@' && byte < 'P') {
        // The four low bits are east, west, north and south.
        const auto along = [](int from, int bits) {
            return std::clamp(from + (bits & 1) - (bits >> 1 & 1), 0, largestAddress);
        };
        const Point to{along(beam_.position().x, byte), along(beam_.position().y, byte >> 2)};
        if (penDown_) {
            beam_.plot(to);
        } else {
            beam_.moveTo(to);
        }
    }
}

std::optional<Point> Emulator::cursor() const {
    return mode_ == Mode::alpha && !graphicInput_ ? std::optional(beam_.position()) : std::nullopt;
}

void Emulator::setTextSize(TextSize size) {
    beam_.textSize = size;
    record({ascii::esc, static_cast<char>('8' + static_cast<int>(size))});
}

void Emulator::erasePage() {
    beam_.erasePage();
    enter(Mode::alpha);
    graphicInput_ = false;
    address_ = {};
    recording_ = {ascii::esc, static_cast<char>('`' + static_cast<int>(beam_.lineType))};
    setTextSize(beam_.textSize);
}

void Emulator::reset() {
    syntax_ = Syntax::ground;
    beam_.lineType = LineType::solid;
    beam_.textSize = initialSize_;
    erasePage();
}

void Emulator::sendGinKey(char key) {
    if (std::exchange(graphicInput_, false)) {
        report({key}, host_.tekCrosshair());
        mode_ = Mode::alpha;
        record({ascii::us});
    }
}

void Emulator::sendGinButton(char button) {
    sendGinKey(static_cast<char>(button | 0x80));
}

void Emulator::report(std::string bytes, Point point) {
    for (const int bits : {point.x >> 7, point.x >> 2, point.y >> 7, point.y >> 2}) {
        bytes += static_cast<char>(' ' | (bits & 0x1f));
    }
    if (terminator_ != GinTerminator::none) {
        bytes += '\r';
    }
    if (terminator_ == GinTerminator::carriageReturnAndEot) {
        bytes += ascii::eot;
    }
    host_.sendTekReply(bytes);
}

void Emulator::record(std::initializer_list<char> bytes) {
    if (recording_.size() + bytes.size() <= maxRecordedBytes) {
        recording_.append(bytes);
    }
}

} // namespace glass::tek
