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

/// Runs ReGIS and keeps its state from one string to the next. To reset ReGIS, make a new
/// interpreter.
class Interpreter {
public:
    explicit Interpreter(Settings settings);
    Interpreter(const Interpreter&) = delete;
    Interpreter& operator=(const Interpreter&) = delete;

    /// Takes the parameter of the DCS: 1 and 3 start afresh, and 0 and 2 resume the last command.
    void begin(int mode);
    /// The bytes may be split anywhere, and each part is drawn as soon as it is complete. This
    /// returns early once the work done reaches `enough`.
    Progress feed(std::string_view bytes,
                  std::int64_t enough = std::numeric_limits<std::int64_t>::max());

    /// What has been drawn since the last call, measured from the top left of the screen.
    std::optional<Patch> takeChanges() { return canvas_.takeChanges(); }
    /// The whole page that is shown, transparent where nothing has been drawn.
    [[nodiscard]] Image picture() const { return canvas_.picture(); }
    /// Call this when the terminal erases its screen, so that the old drawing does not come back.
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
    /// The permanent write controls are saved here while a command uses temporary ones.
    std::optional<WriteControls> lastingControls_;
    Vector lineStart_;
    /// The last unrecognised character, which the error report names.
    char ignored_ = 0;
};

} // namespace glass::graphics::regis
