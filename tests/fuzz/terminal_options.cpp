#include "terminal_options.hpp"

#include "vt/modes.hpp"
#include "vt/parser/parser_settings.hpp"

namespace glass::fuzz {

vt::Options anyOptions(Choices& choices) {
    vt::Options options;
    // Each of these goes against its default one time in four.
    const auto vary = [&choices](auto&... flags) { ((flags ^= choices.below(4) == 3), ...); };

    options.resize.reflow = true;
    options.terminalId = choices.among({420, 525, 525, 525, 420, 340, 220, 100, 52});
    options.historyLimit = choices.among({1024, 0, 1, 7, 100});
    vary(options.resize.reflow, options.resize.keepBottom);

    vt::GraphicsOptions& graphics = options.graphics;
    graphics.model = choices.among({340, 340, 340, 0, 125, 382});
    graphics.registers = choices.among({0, 2, 1024});
    graphics.maxSize = choices.among<base::PixelSize>({{200, 200}, {1, 1}, {35, 1000}});
    graphics.regisSize = {60, 50};
    graphics.kitty = true;
    vary(graphics.incremental, options.modes.privateColours);

    vt::ParserSettings& parser = options.parser;
    vary(parser.utf8, parser.weblikeUtf8, parser.eightBit, parser.c1Printable, parser.linuxPalette,
         parser.controlsEndStrings);

    vt::TextOptions& text = options.text;
    text.combiningMarks = choices.among({2, 0, 31});
    vary(text.ambiguousIsWide, text.emojiSelectors, text.precompose, text.characterSetsInUtf8,
         text.utf8Fixed, text.directColours, text.boldIsBright, text.wrapsAtOnce);

    vt::Modes& modes = options.modes;
    vary(modes.graphemeClusters, modes.reverseWrap, modes.allowColumnSwitch,
         modes.allowAlternateScreen, modes.moreFix, modes.marginBell, modes.smoothScroll);

    options.permissions.window.allowAll = options.permissions.font.allowAll = true;
    vary(options.permissions.window.allowAll, options.hpLowerLeft, options.eraseSavedLines);
    options.scrollOnClear = static_cast<vt::ExtraScroll>(choices.below(3));
    options.scrollOnInhibitedSwitch = static_cast<vt::ExtraScroll>(choices.below(3));
    options.printer.attributes = static_cast<vt::PrintAttributes>(choices.below(3));
    options.longestString = choices.among({options.longestString, options.longestString, 20});
    return options;
}

base::GridSize anySize(Choices& choices) {
    return {choices.among({1, 2, 3, 4, 5, 7, 10, 13, 16, 17, 24, 33, 80}),
            choices.among({1, 2, 3, 4, 5, 6, 9, 24})};
}

} // namespace glass::fuzz
