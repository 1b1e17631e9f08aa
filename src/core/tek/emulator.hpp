#pragma once

#include "tek/beam.hpp"
#include "tek/page.hpp"

#include <cstddef>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>

namespace glass::tek {

inline constexpr std::size_t maxRecordedBytes = std::size_t{16} << 20;
inline constexpr std::size_t maxCommandString = 4096;

/// What follows a GIN or status report.
enum class GinTerminator { none, carriageReturn, carriageReturnAndEot };

/// Reads the values of initialFont and set-tek-text: "large", "2" or "two", and so on.
std::optional<TextSize> parseTextSize(std::string_view name);

class Host {
public:
    virtual ~Host() = default;
    virtual void sendTekReply(std::string_view bytes) = 0;
    virtual void ringTekBell() = 0;
    /// What stood between OSC and its terminator, such as "2;title"; it has no C0 controls.
    virtual void runTekOsc(std::string_view command) = 0;
    /// The program asks for `recording()` to be saved.
    virtual void copyTekPage() = 0;
    /// Where the pointer is on the page.
    virtual Point tekCrosshair() = 0;
};

/// A Tektronix 4014 with the enhanced graphics module.
class Emulator {
public:
    explicit Emulator(Host& host, TextSize initialSize = TextSize::large,
                      GinTerminator terminator = GinTerminator::none);

    /// If the program switches back to the VT window, returns how many bytes were taken up to
    /// there; the rest are the VT's. Otherwise it takes them all.
    [[nodiscard]] std::optional<std::size_t> feed(std::string_view bytes);

    [[nodiscard]] const Page& page() const { return beam_.page(); }
    /// The corner of the text cursor, which shows only in alpha mode.
    [[nodiscard]] std::optional<Point> cursor() const;
    [[nodiscard]] TextSize textSize() const { return beam_.textSize; }
    void setTextSize(TextSize size);

    /// PAGE: erases the page and goes home in alpha mode.
    void erasePage();
    /// RESET: PAGE, with solid lines and the initial size of text.
    void reset();
    /// The bytes that would draw this page again, up to `maxRecordedBytes`. COPY saves them.
    [[nodiscard]] const std::string& recording() const { return recording_; }

    /// Whether the terminal is in GIN mode. The pointer is then a crosshair, and keys and gin-press
    /// go to the next two functions.
    [[nodiscard]] bool awaitsGraphicInput() const { return graphicInput_; }
    void sendGinKey(char key);
    /// One of "lmrLMR".
    void sendGinButton(char button);

private:
    enum class Mode { alpha, graph, point, specialPoint, incremental };
    enum class Syntax { ground, escape, controlSequence, commandString };

    void ground(char byte);
    void control(char byte);
    bool escape(char byte);
    bool controlSequence(char byte);
    void commandString(char byte);
    void enter(Mode mode);
    void addressByte(char byte);
    void step(char byte);
    void report(std::string bytes, Point point);
    void record(std::initializer_list<char> bytes);

    Host& host_;
    TextSize initialSize_;
    GinTerminator terminator_;
    Beam beam_;
    std::string recording_;

    Syntax syntax_ = Syntax::ground;
    std::string collected_;
    Mode mode_ = Mode::alpha;
    /// Keeps the host's echo of a report from being printed.
    bool bypass_ = false;
    bool graphicInput_ = false;
    bool penDown_ = false;
    bool intensityNext_ = false;
    /// A program need only send the parts of an address that have changed.
    Point address_;
    bool afterLowY_ = false;
};

} // namespace glass::tek
