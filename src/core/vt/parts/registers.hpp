#pragma once

#include "base/uri.hpp"
#include "grid/rows/style.hpp"
#include "vt/colour_scheme.hpp"
#include "vt/parts/slot_stack.hpp"

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

/// Small pieces of state, each of which belongs to one family of control functions.
namespace glass::vt {

struct Palette {
    ColourScheme colours;
    SlotStack<ColourScheme> stack;
    /// The VT525's foreground and background for DECAC's items and DECATC's attribute sets.
    std::array<std::pair<int, int>, 2> assigned{{{7, 0}, {7, 0}}};
    std::array<std::pair<int, int>, 16> alternate{};
};

struct PenStack {
    struct Entry {
        grid::Style pen;
        /// Bit n is set if what SGR n stands for is to be restored.
        std::uint64_t selection;
    };
    SlotStack<Entry> entries;
};

/// As AlertPort::ringBell() takes them.
struct BellVolumes {
    int warning = 0;
    int margin = 0;
};

struct AreaRules {
    /// As DECSACE gave it: 2 for a rectangle, else the stream between two corners.
    int extent = 0;
    int checksumExtension = 0;
};

struct KeyRules {
    bool userKeysLocked = false;
    /// The stacks of kitty keyboard flags for the normal and the alternate screen. The last entry
    /// is in force.
    std::array<std::vector<int>, 2> kittyFlags{{{0}, {0}}};
};

/// What the shell has told the terminal about itself.
struct Shell {
    std::optional<base::FileUri> directory;
    /// Whether a prompt has begun and its command has not.
    bool atPrompt = false;
    /// Whether the user has entered a line since the last mark, which may have started a command.
    bool lineEntered = false;
    /// How much of its prompt the shell says that it draws again after a resize.
    enum class Redraw { all, lastLine, nothing } redraw = Redraw::all;
    /// Whether the shell drew its prompt before it turned bracketed paste on.
    bool promptCameFirst = false;
};

/// The names that programs have given properties of the window. An X server never forgets one.
struct PropertyNames {
    static constexpr std::size_t capacity = 64;

    std::set<std::string, std::less<>> used;
};

struct SavedModes {
    std::map<int, bool> values;
};

/// Why the terminal may stop before the end of its input.
struct Flow {
    /// Makes the parser return after the present sequence.
    bool interrupted = false;
    bool paused = false;
    /// Whether the screen as it is now should have its chance to be drawn.
    bool wantsFrame = false;
    /// How many bytes of images this input has produced. A few bytes of input can ask for very
    /// many.
    std::size_t effort = 0;

    void stopForFrame() { interrupted = wantsFrame = true; }
    [[nodiscard]] bool needsBreak() const { return effort >= effortBeforeBreak; }
    void noteEffort(std::size_t bytes) {
        effort += bytes;
        interrupted |= needsBreak();
    }

    /// This much effort takes a few milliseconds.
    static constexpr std::size_t effortBeforeBreak = 8 << 20;
};

} // namespace glass::vt
