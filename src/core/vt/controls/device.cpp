#include "base/version.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "vt/conformance.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/dispatch/operations.hpp"
#include "vt/host.hpp"
#include "vt/notices.hpp"
#include "vt/options.hpp"
#include "vt/parser/parser_settings.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/graphics.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/registers.hpp"
#include "vt/replies.hpp"
#include "vt/state.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace glass::vt {
namespace {

void ringWarningBell(AlertPort& alerts, const BellVolumes& volumes) {
    alerts.ringBell(volumes.warning);
}

int bellVolumeFor(int setting) {
    return setting <= 1 ? -100 : setting <= 4 ? 0 : 100;
}

void setWarningVolume(const Sequence& sequence, BellVolumes& volumes) {
    if (sequence.get(0) <= 8) {
        volumes.warning = bellVolumeFor(sequence.get(0));
    }
}

void setMarginVolume(const Sequence& sequence, BellVolumes& volumes) {
    if (sequence.get(0) <= 8) {
        volumes.margin = bellVolumeFor(sequence.positive(0, 8));
    }
}

void sendAnswerback(const Options& options, Replies& replies) {
    if (!options.answerback.empty()) {
        replies.raw(options.answerback);
    }
}

std::string primaryAttributes(const Conformance& conformance, const Graphics& graphics) {
    switch (conformance.model) {
    case 101: return "1;0";
    case 102: return "6";
    case 125: return "12;2;0;" + std::to_string(base::xtermPatch);
    case 131: return "7";
    case 132: return "4;6";
    default: break;
    }
    const int level = conformance.highestLevel();
    if (level < 2) {
        return "1;2";
    }
    return fmt::format("{};1;2{}{};6;9;15;16{}{};22;28;29", 60 + level,
                       graphics.hasRegis() ? ";3" : "", graphics.hasSixel() ? ";4" : "",
                       level >= 3 ? ";17" : "", level >= 4 ? ";18;21" : "");
}

void reportPrimaryAttributes(const Sequence& sequence, const Conformance& conformance,
                             const Graphics& graphics, Replies& replies) {
    if (sequence.get(0) == 0) {
        replies.csi("?{}c", primaryAttributes(conformance, graphics));
    }
}

void reportSecondaryAttributes(const Sequence& sequence, const Conformance& conformance,
                               Replies& replies) {
    constexpr std::pair<int, int> types[] = {{0, 0},    {200, 1},  {240, 2},  {300, 24},
                                             {330, 18}, {340, 19}, {382, 32}, {400, 41},
                                             {500, 61}, {520, 64}, {525, 65}};
    const auto* type =
        std::ranges::upper_bound(types, conformance.model, {}, &std::pair<int, int>::first) - 1;
    if (sequence.get(0) == 0) {
        replies.csi(">{};{};0c", type->second, base::xtermPatch);
    }
}

void reportUnitId(const Sequence& sequence, Replies& replies) {
    if (sequence.get(0) == 0) {
        replies.dcs("!|00000000");
    }
}

void reportVersion(const Sequence& sequence, Replies& replies) {
    if (sequence.get(0) == 0) {
        replies.dcs(fmt::format(">|glassterm({})", base::version()));
    }
}

void reportLineParameters(const Sequence& sequence, const Conformance& conformance,
                          Replies& replies) {
    if (conformance.highestLevel() == 1 && sequence.get(0) <= 1) {
        replies.csi("{};1;1;128;128;1;0x", sequence.get(0) + 2);
    }
}

void reportStatus(const Sequence& sequence, const Page& page, Replies& replies) {
    if (sequence.get(0) == 5) {
        replies.csi("0n");
    } else if (sequence.get(0) == 6) {
        replies.csi("{};{}R", page.position().row + 1, page.position().column + 1);
    }
}

void reportPrivateStatus(const Sequence& sequence, const Page& page, const Conformance& conformance,
                         const KeyRules& keys, const PrinterPort& printer, const Palette& palette,
                         Replies& replies) {
    const int level = conformance.level;
    const auto answer = [&](int firstLevel, std::string_view text) {
        if (level >= firstLevel) {
            replies.csi("{}", text);
        }
    };
    switch (sequence.get(0)) {
    case 5: replies.csi("?0n"); break;
    case 6:
        replies.csi("?{};{}{}R", page.position().row + 1, page.position().column + 1,
                    level >= 3 && conformance.model >= 330 ? ";1" : "");
        break;
    case 15: answer(2, printer.hasPrinter() ? "?10n" : "?13n"); break;
    case 25: answer(2, keys.userKeysLocked ? "?21n" : "?20n"); break;
    case 26: answer(2, level >= 4 ? "?27;1;0;0n" : level == 3 ? "?27;1;0n" : "?27;1n"); break;
    case 53:
    case 55: answer(3, "?50n"); break;
    case 56: answer(3, "?57;1n"); break;
    case 62: answer(4, "0000*{"); break;
    case 63:
        if (level >= 4) {
            replies.dcs(fmt::format("{}!~0000", sequence.get(1)));
        }
        break;
    case 75: answer(4, "?70n"); break;
    case 85: answer(4, "?83n"); break;
    case 996: reportColourScheme(palette.colours, replies); break;
    default: break;
    }
}

void selectControlWidth(const Sequence& sequence, input::KeyboardState& keyboard) {
    keyboard.eightBitControls = sequence.final() == 'G';
}

void selectConformanceLevel(const Sequence& sequence, Resets& resets, Conformance& conformance,
                            ParserSettings& parser, input::KeyboardState& keyboard) {
    const int level = sequence.get(0) - 60;
    const int highest = conformance.highestLevel();
    if (level < 1 || level > 5 || highest < 2) {
        return;
    }
    resets.soft();
    keyboard.eightBitControls = sequence.get(1) != 1;
    setLevel(std::min(level, highest), conformance, parser, keyboard);
}

void resetSoftly(Resets& resets) {
    resets.soft();
}

void resetFully(Resets& resets) {
    resets.full();
}

constexpr Control deviceTable[] = {
    {c0('\a'), "BEL", "Ring the bell", run<ringWarningBell>, 0},
    {csi(" t"), "DECSWBV", "Set the bell's volume", run<setWarningVolume>},
    {csi(" u"), "DECSMBV", "Set the margin bell's volume", run<setMarginVolume>},
    {c0('\x05'), "ENQ", "Send answerbackString", run<sendAnswerback>, 0},
    {csi("c"), "DA1", "Report the model and its features", run<reportPrimaryAttributes>},
    {esc("Z"), "DECID", "As DA1", run<reportPrimaryAttributes>},
    {csi(">c"), "DA2", "Report the model and xterm's patch level", run<reportSecondaryAttributes>},
    {csi("=c"), "DA3", "Report the unit's id", run<reportUnitId>, 4},
    {csi(">q"), "XTVERSION", "Report the name and version", run<reportVersion>},
    {csi("x"), "DECREQTPARM", "Report a VT100's line settings", run<reportLineParameters>},
    {csi("n"), "DSR", "Report readiness or the cursor's position", run<reportStatus>},
    {csi("?n"), "DSR", "Report on the cursor, printer, keyboard or locator",
     run<reportPrivateStatus>},
    {esc(" F"), "S7C1T", "Send 7-bit controls", run<selectControlWidth>, 2},
    {esc(" G"), "S8C1T", "Send 8-bit controls", run<selectControlWidth>, 2},
    {csi("\"p"), "DECSCL", "Choose the conformance level", run<selectConformanceLevel>},
    {csi("!p"), "DECSTR", "Soft reset", run<resetSoftly>},
    {esc("c"), "RIS", "Full reset", runSlow<resetFully>},
};

} // namespace

std::span<const Control> deviceControls() {
    return deviceTable;
}

} // namespace glass::vt
