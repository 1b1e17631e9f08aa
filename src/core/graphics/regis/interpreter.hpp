#pragma once

#include "base/geometry.hpp"
#include "graphics/image.hpp"
#include "graphics/palette.hpp"
#include "graphics/regis/budget.hpp"
#include "graphics/regis/canvas.hpp"
#include "graphics/regis/macros.hpp"
#include "graphics/regis/pen.hpp"
#include "graphics/regis/plotter.hpp"
#include "graphics/regis/syntax.hpp"
#include "graphics/regis/text.hpp"

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace glass::graphics::regis {

struct Settings {
    /// regisScreenSize.
    base::PixelSize screen{800, 480};
    /// Its first 16 registers are the colour map to start with.
    Palette palette = Palette();
    std::function<void(std::string_view)> reply;
    GlyphSource glyphs;
};

struct Progress {
    std::size_t taken = 0;
    /// In the units of the Budget.
    std::int64_t work = 0;
};

/// Runs ReGIS and keeps its state from one string to the next; replace it to reset it.
class Interpreter {
public:
    explicit Interpreter(Settings settings);
    Interpreter(const Interpreter&) = delete;
    Interpreter& operator=(const Interpreter&) = delete;

    /// Takes the parameter of the DCS: 1 and 3 start afresh, and 0 and 2 resume the last command.
    void begin(int mode);
    /// The bytes may be split anywhere; each part is drawn as soon as it is whole. It stops after
    /// the byte that brings its work to `enough`.
    Progress feed(std::string_view bytes,
                  std::int64_t enough = std::numeric_limits<std::int64_t>::max());

    /// What has been drawn since the last call, measured from the top left of the screen.
    std::optional<Patch> takeChanges() { return canvas_.takeChanges(); }
    /// The whole page that is shown, transparent where nothing has been drawn.
    [[nodiscard]] Image picture() const { return canvas_.picture(); }
    /// The terminal has erased its screen, so that what was drawn must not come back.
    void screenErased() { canvas_.forget(); }

    /// Copies the colour map in and out, for when the registers are shared with sixel.
    void loadColours(const Palette& shared);
    void storeColours(Palette& shared) const;

private:
    void take(char byte);
    void run(const Token& token);
    void beginCommand(char letter);
    void character(char byte);
    void position(std::string_view text);
    void options(std::string_view text);
    void fill(std::string_view commands);

    void screenOption(const Option& option);
    void scroll(Vector step);
    void writeOptions(std::string_view text);
    void shadingOption(const Option& option);
    [[nodiscard]] int registerFor(const Option& option) const;
    [[nodiscard]] std::string report(const Option& option) const;

    std::function<void(std::string_view)> reply_;
    Budget budget_;
    Canvas canvas_;
    Pen pen_;
    Plotter plotter_;
    Text text_;

    Macros macros_;
    std::bitset<26> runningMacros_;
    Lexer lexer_;
    char command_ = 0;
    /// The lasting write controls, while a command has temporary ones.
    std::optional<WriteControls> lastingControls_;
    Vector lineStart_;
    /// The last character that meant nothing, for the error report.
    char ignored_ = 0;
};

} // namespace glass::graphics::regis
