#include "base/geometry.hpp"
#include "graphics/image.hpp"
#include "graphics/palette.hpp"
#include "graphics/regis/interpreter.hpp"
#include "input.hpp"
#include "targets.hpp"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace glass::fuzz {
namespace {

namespace regis = graphics::regis;

struct RegisScreen {
    RegisScreen(base::PixelSize size, int registers)
        : interpreter({size, graphics::Palette(registers),
                       [this](std::string_view bytes) { replies += bytes; }}),
          shown(size) {}

    /// Lays what has changed over what is shown, as the terminal does after each read.
    void show() {
        const std::optional<regis::Patch> patch = interpreter.takeChanges();
        for (int y = 0; patch && y < patch->image.height(); ++y) {
            graphics::Pixel* row = shown.row(patch->origin.y + y) + patch->origin.x;
            for (int x = 0; x < patch->image.width(); ++x) {
                row[x] = patch->image.at(x, y) != 0 ? patch->image.at(x, y) : row[x];
            }
        }
    }

    std::string replies;
    regis::Interpreter interpreter;
    graphics::Image shown;
};

} // namespace

void fuzzRegis(std::string_view bytes) {
    // Spending the whole budget takes seconds under the sanitizers, so an input ends here.
    constexpr std::int64_t mostWork = 100'000;
    Choices choices(bytes);
    const auto size = choices.among<base::PixelSize>({{40, 24}, {1, 1}, {13, 7}, {300, 2}});
    const int registers = choices.among({16, 2, 4, 1024});

    RegisScreen whole(size, registers);
    const regis::Progress progress = whole.interpreter.feed(bytes, mostWork);
    require(progress.work < mostWork + regis::Budget::reserve * 5 / 4, "the work is bounded");
    require(whole.replies.find_first_of("\n\033") == std::string::npos, "replies are harmless");
    if (progress.work >= mostWork) {
        return;
    }

    RegisScreen split(size, registers);
    for (const auto& read : asReads(bytes, 1 + choices.below(128))) {
        for (std::string_view rest = textOf(read); !rest.empty();) {
            rest.remove_prefix(split.interpreter.feed(rest, 1000).taken);
        }
        split.show();
    }
    require(split.interpreter.picture() == whole.interpreter.picture() &&
                split.replies == whole.replies,
            "splitting the input changes nothing");
    require(split.shown == split.interpreter.picture(), "the changes add up to the picture");

    whole.replies.clear();
    whole.interpreter.begin(1);
    whole.interpreter.feed("P[3,4]R(P)");
    require(whole.replies == "[3,4]\r", "a new string starts afresh");
}

} // namespace glass::fuzz
