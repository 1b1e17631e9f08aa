#include "base/geometry.hpp"
#include "base/strings.hpp"
#include "input.hpp"
#include "targets.hpp"
#include "terminal_checks.hpp"
#include "terminal_options.hpp"
#include "user.hpp"
#include "vt/headless.hpp"
#include "xwsh/iris_ansi.hpp"
#include "xwsh/keyboard.hpp"

#include <cstddef>
#include <memory>
#include <string>
#include <string_view>

namespace glass::fuzz {
namespace {

/// Each can cost as much as a whole input.
constexpr int mostDeeds = 24;

/// A terminal with its user, and with xwsh's dialect if that is asked for.
struct Seat final : xwsh::DisplayPort {
    Seat(Choices choices, bool iris) : Seat(anySize(choices), choices, iris) {}
    Seat(base::GridSize size, Choices& choices, bool iris)
        : dialect({choices.flag(), true}, keyboard, *this), headless(size, anyOptions(choices)) {
        headless.terminal.resize(size);
        if (iris) {
            headless.terminal.speak(dialect);
        }
    }

    void setLocked(bool /*locked*/) override {}
    void setVisualBell(bool /*visual*/) override {}

    void play(std::string_view bytes) {
        replies += headless.play(bytes);
        showedPictures |= headless.terminal.placements().size() > 0;
    }

    xwsh::Keyboard keyboard{{}, {}};
    xwsh::IrisAnsi dialect;
    vt::Headless headless;
    User user{headless};
    std::string replies;
    bool showedPictures = false;
};

/// The input is a program's output, except that from Ctrl+A to the end of a line is a deed of the
/// user's. A twin may be given the same output in small reads.
void fuzzTerminal(std::string_view bytes, bool iris) {
    Choices choices(bytes);
    const auto longestRead = choices.among<std::size_t>({0, 0, 0, 1, 3, 40});
    Seat seat(choices, iris);
    const auto twin = longestRead > 0 ? std::make_unique<Seat>(choices, iris) : nullptr;

    for (int deeds = 0; !bytes.empty() && deeds < mostDeeds; ++deeds) {
        const auto [output, rest] = base::splitOnce(bytes, '\001');
        const auto [deed, next] = base::splitOnce(rest, '\n');
        bytes = next;
        seat.play(output);
        checkScreen(seat.headless.terminal);
        const bool changes = seat.user.act(deed);
        if (twin) {
            for (const auto& read : asReads(output, longestRead)) {
                twin->play(textOf(read));
            }
            if (changes) {
                twin->user.act(deed);
            }
        }
    }
    checkScreen(seat.headless.terminal);
    seat.replies += seat.headless.takeReplies();
    require(seat.replies.find('\n') == std::string::npos, "no reply has a newline");
    // ReGIS is shown after each read, and the rows of a picture are not blank to a resize.
    if (twin && !twin->showedPictures && !seat.showedPictures) {
        require(twin->replies + twin->headless.takeReplies() == seat.replies,
                "splitting the input changes no reply");
        checkAlike(seat.headless, twin->headless);
    }
    seat.user.leave();
    checkHistory(seat.headless.terminal);
    checkThatResetRestores(seat.headless);
}

} // namespace

void fuzzVt(std::string_view bytes) {
    fuzzTerminal(bytes, false);
}

void fuzzXwsh(std::string_view bytes) {
    fuzzTerminal(bytes, true);
}

} // namespace glass::fuzz
