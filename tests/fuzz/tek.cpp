#include "input.hpp"
#include "targets.hpp"
#include "tek/emulator.hpp"
#include "tek/page.hpp"
#include "tek/svg.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace glass::fuzz {
namespace {

struct Tube final : tek::Host {
    explicit Tube(Choices choices)
        : emulator(*this, static_cast<tek::TextSize>(choices.below(4)),
                   static_cast<tek::GinTerminator>(choices.below(3))) {}

    void sendTekReply(std::string_view bytes) override { heard += bytes; }
    void ringTekBell() override { heard += "<bell>"; }
    void runTekOsc(std::string_view command) override {
        require(command.size() <= tek::maxCommandString, "a command string is bounded");
        require(std::ranges::none_of(command, [](unsigned char byte) { return byte < ' '; }),
                "a command string has no controls");
        heard += command;
    }
    void copyTekPage() override { heard += "<copy>"; }
    tek::Point tekCrosshair() override { return {tek::pageWidth - 1, tek::pageHeight - 1}; }

    void feed(std::string_view bytes) {
        while (const auto taken = emulator.feed(bytes)) {
            require(*taken > 0 && *taken <= bytes.size(), "the switch to VT is within the read");
            bytes.remove_prefix(*taken);
        }
    }
    [[nodiscard]] const std::vector<tek::Mark>& marks() const { return emulator.page().marks(); }

    void check() const {
        const auto addressable = [](tek::Point point) {
            return std::min(point.x, point.y) >= 0 && std::max(point.x, point.y) < tek::pageWidth;
        };
        require(addressable(emulator.cursor().value_or(tek::Point{})), "the cursor is in bounds");
        for (const tek::Mark& mark : marks()) {
            require(addressable(mark.from) && addressable(mark.to), "marks are in bounds");
        }
    }

    std::string heard;
    tek::Emulator emulator;
};

void interfere(tek::Emulator& emulator, Choices& choices) {
    switch (choices.below(8)) {
    case 0: emulator.sendGinKey('k'); break;
    case 1: emulator.sendGinButton('l'); break;
    case 2: emulator.setTextSize(static_cast<tek::TextSize>(choices.below(4))); break;
    case 3: emulator.erasePage(); break;
    default: break;
    }
}

} // namespace

void fuzzTek(std::string_view bytes) {
    Choices choices(bytes);
    Tube whole(choices);
    Tube split(choices);
    Tube disturbed(choices);
    Tube replay(choices);
    const Tube fresh(choices);
    whole.feed(bytes);
    whole.check();
    for (const auto& read : asReads(bytes, 1 + choices.below(64))) {
        split.feed(textOf(read));
        disturbed.feed(textOf(read));
        interfere(disturbed.emulator, choices);
    }
    require(split.marks() == whole.marks() && split.heard == whole.heard,
            "splitting the input changes nothing");
    disturbed.check();
    replay.feed(disturbed.emulator.recording());
    require(replay.marks() == disturbed.marks(), "the recording draws the page again");
    if (whole.marks().size() < 64) {
        require(tek::toSvg(whole.emulator.page(), {}, {}).ends_with("</svg>\n"), "SVG is whole");
    }

    whole.emulator.reset();
    whole.feed("A");
    require(whole.marks().size() == 1 && whole.marks()[0].from == fresh.emulator.cursor(),
            "a reset restores the terminal");
}

} // namespace glass::fuzz
