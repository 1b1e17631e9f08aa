#include "base/geometry.hpp"
#include "base/strings.hpp"
#include "base/transfer_encoding.hpp"
#include "grid/buffer.hpp"
#include "grid/decorations.hpp"
#include "grid/rows/style.hpp"
#include "input/encoding/keyboard_state.hpp"
#include "text/character_sets.hpp"
#include "vt/capabilities.hpp"
#include "vt/conformance.hpp"
#include "vt/controls/charsets.hpp"
#include "vt/controls/keyboard.hpp"
#include "vt/cursor_style.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/host.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/charsets.hpp"
#include "vt/parts/page.hpp"
#include "vt/parts/registers.hpp"
#include "vt/parts/rendition.hpp"
#include "vt/parts/soft_charsets.hpp"
#include "vt/parts/status_line.hpp"
#include "vt/parts/tab_stops.hpp"
#include "vt/parts/titles.hpp"
#include "vt/permissions.hpp"
#include "vt/replies.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <fmt/format.h>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::vt {
namespace {

using Answer = std::optional<std::string>;

/// The parts of the terminal that DECRQSS reports on.
struct ReportedParts {
    const Page& page;
    const grid::Buffer& buffer;
    const grid::Decorations& decorations;
    const Conformance& conformance;
    const input::KeyboardState& keyboard;
    const CursorStyle& cursorStyle;
    const StatusLine& statusLine;
    const AreaRules& areaRules;
    const Palette& palette;
    const Titles& titles;
};

/// A setting that DECRQSS can ask for. Its function gives the parameters that would set it.
struct ReportedSetting {
    std::string_view prefix;
    std::string_view ending;
    Answer (*parameters)(const ReportedParts& parts, int argument);
};

Answer colourPair(const ReportedParts& parts, std::span<const std::pair<int, int>> pairs,
                  int argument, int first) {
    if (parts.conformance.model < 525 || argument < first ||
        argument - first >= std::ssize(pairs)) {
        return std::nullopt;
    }
    const auto [foreground, background] = pairs[argument - first];
    return fmt::format("{};{};{}", argument, foreground, background);
}

Answer keyLevel(const std::array<int, input::keyGroupCount>& levels, int group) {
    return isKeyGroup(group) ? Answer(fmt::format("{};{}", group, levels[group])) : std::nullopt;
}

template <class Value>
Answer numeric(Value value) {
    return std::to_string(static_cast<int>(value));
}

constexpr ReportedSetting reportedSettings[] = {
    {"", "m",
     [](const ReportedParts& s, int) -> Answer {
         return formatRendition(s.page.pen,
                                s.decorations.find(s.page.pen.decoration()).underlineColour);
     }},
    {"", "\"p",
     [](const ReportedParts& s, int) -> Answer {
         if (s.conformance.level < 2) {
             return std::nullopt;
         }
         return fmt::format("{};{:d}", 60 + s.conformance.level, !s.keyboard.eightBitControls);
     }},
    {"", " q",
     [](const ReportedParts& s, int) {
         return numeric(static_cast<int>(s.cursorStyle.shape) * 2 +
                        (s.cursorStyle.programBlink ? 1 : 2));
     }},
    {"", "\"q",
     [](const ReportedParts& s, int) { return numeric(s.page.pen.has(grid::Attribute::guarded)); }},
    {"", "r",
     [](const ReportedParts& s, int) -> Answer {
         return fmt::format("{};{}", s.page.margins().top + 1, s.page.margins().bottom + 1);
     }},
    {"", "s",
     [](const ReportedParts& s, int) -> Answer {
         return fmt::format("{};{}", s.page.margins().left + 1, s.page.margins().right + 1);
     }},
    {"", "t",
     [](const ReportedParts& s, int) { return numeric(std::max(s.buffer.size().rows, 24)); }},
    {"", "$|",
     [](const ReportedParts& s, int) { return numeric(s.buffer.size().columns > 80 ? 132 : 80); }},
    {"", "*|", [](const ReportedParts& s, int) { return numeric(s.buffer.size().rows); }},
    {"", "$}", [](const ReportedParts& s, int) { return numeric(s.statusLine.active()); }},
    {"", "$~", [](const ReportedParts& s, int) { return numeric(s.statusLine.type()); }},
    {"", "*x", [](const ReportedParts& s, int) { return numeric(s.areaRules.extent); }},
    {"", "){",
     [](const ReportedParts& s, int) {
         return s.conformance.model >= 525 ? numeric(3) : std::nullopt;
     }},
    {"", ",|",
     [](const ReportedParts& s, int item) { return colourPair(s, s.palette.assigned, item, 1); }},
    {"", ",}",
     [](const ReportedParts& s, int set) { return colourPair(s, s.palette.alternate, set, 0); }},
    {">", "m",
     [](const ReportedParts& s, int group) { return keyLevel(s.keyboard.modify, group); }},
    {">", "f",
     [](const ReportedParts& s, int group) { return keyLevel(s.keyboard.format, group); }},
    {">", "t",
     [](const ReportedParts& s, int) -> Answer {
         const auto bit = [&](int number) { return s.titles.modes >> number & 1; };
         return fmt::format("{};{};{};{}", bit(0), bit(1), bit(2), bit(3));
     }},
};

void reportSetting(const Sequence& sequence, const Page& page, const grid::Buffer& buffer,
                   const grid::Decorations& decorations, const Conformance& conformance,
                   const input::KeyboardState& keyboard, const CursorStyle& cursorStyle,
                   const StatusLine& statusLine, const AreaRules& areaRules, const Palette& palette,
                   const Titles& titles, Replies& replies) {
    const ReportedParts parts{page,        buffer,     decorations, conformance, keyboard,
                              cursorStyle, statusLine, areaRules,   palette,     titles};
    std::string_view request = sequence.payload;
    const std::string_view prefix = request.substr(0, request.starts_with('>') ? 1 : 0);
    request.remove_prefix(prefix.size());
    const std::size_t digits = std::min(request.find_first_not_of("0123456789"), request.size());
    const int argument = base::parseInteger(request.substr(0, digits)).value_or(0);
    for (const ReportedSetting& setting : reportedSettings) {
        if (setting.prefix == prefix && setting.ending == request.substr(digits)) {
            if (const Answer answer = setting.parameters(parts, argument)) {
                replies.dcs(fmt::format("1$r{}{}{}", setting.prefix, *answer, setting.ending));
                return;
            }
        }
    }
    replies.dcs("0$r");
}

/// DECCIR packs flags into a letter, from the lowest bit.
char packFlags(std::initializer_list<bool> flags) {
    int bits = 0;
    int place = 0;
    for (const bool flag : flags) {
        bits |= int{flag} << place++;
    }
    return static_cast<char>('@' | bits);
}

std::string cursorInformation(const Page& page, const Charsets& charsets, const Modes& modes) {
    using enum grid::Attribute;
    const grid::Style& pen = page.pen;
    const auto& sets = charsets.designated;
    return fmt::format(
        "{};{};1;{};{};{};{};{};{};{}{}{}{}", page.cursor.row + 1, page.cursor.column + 1,
        packFlags({pen.has(bold), pen.underline() != grid::Underline::none, pen.has(blink),
                   pen.has(inverse)}),
        packFlags({pen.has(guarded)}),
        packFlags({modes.origin, charsets.singleShift == 2, charsets.singleShift == 3,
                   page.cursor.wrapPending}),
        charsets.left, charsets.right,
        packFlags({sets[0]->has96(), sets[1]->has96(), sets[2]->has96(), sets[3]->has96()}),
        sets[0]->designator(), sets[1]->designator(), sets[2]->designator(), sets[3]->designator());
}

void reportPresentationState(const Sequence& sequence, const Page& page, const Charsets& charsets,
                             const Modes& modes, const TabStops& stops, Replies& replies) {
    if (sequence.get(0) == 1) {
        replies.dcs("1$u" + cursorInformation(page, charsets, modes));
    } else if (sequence.get(0) == 2) {
        std::string list;
        for (int column = 0; column < page.screen().columns(); ++column) {
            if (stops.isStop(column)) {
                list += fmt::format("{}{}", list.empty() ? "" : "/", column + 1);
            }
        }
        replies.dcs("2$u" + list);
    }
}

void restoreCursorInformation(std::string_view report, Page& page, Charsets& charsets,
                              const SoftCharsets& soft, Modes& modes) {
    const std::vector<std::string_view> fields = base::split(report, ';');
    if (fields.size() != 10 || std::ranges::any_of(fields, &std::string_view::empty)) {
        return;
    }
    const auto number = [&](int index) { return base::parseInteger(fields[index]).value_or(0); };
    const auto flag = [&](int index, int bit) { return (fields[index][0] >> bit & 1) != 0; };
    const base::CellRect area = page.screen().area();
    page.cursor = {std::clamp(number(0), 1, area.rows()) - 1,
                   std::clamp(number(1), 1, area.columns()) - 1, flag(5, 3)};
    page.pen.set(grid::Attribute::bold, flag(3, 0));
    page.pen.setUnderline(flag(3, 1) ? grid::Underline::single : grid::Underline::none);
    page.pen.set(grid::Attribute::blink, flag(3, 2));
    page.pen.set(grid::Attribute::inverse, flag(3, 3));
    page.pen.set(grid::Attribute::guarded, flag(4, 0));
    modes.origin = flag(5, 0);
    charsets.singleShift = flag(5, 1) ? 2 : flag(5, 2) ? 3 : 0;
    charsets.left = number(6) & 3;
    charsets.right = number(7) & 3;

    std::string_view designators = fields[9];
    for (int slot = 0; slot < 4 && !designators.empty(); ++slot) {
        const std::string_view designator = text::leadingDesignator(designators);
        designators.remove_prefix(designator.size());
        constexpr int levelOfDecrsps = 3;
        const text::CharacterSet* set =
            designatedSet(designator, flag(8, slot), soft, levelOfDecrsps);
        // xterm marks ASCII as a 96-character set in its own reports.
        set = set != nullptr && designator != "B" ? set : text::findCharacterSet(designator, false);
        charsets.designated[slot] = set != nullptr ? set : charsets.designated[slot];
    }
}

void restorePresentationState(const Sequence& sequence, Page& page, Charsets& charsets,
                              const SoftCharsets& soft, Modes& modes, TabStops& stops) {
    if (sequence.get(0) == 1) {
        restoreCursorInformation(sequence.payload, page, charsets, soft, modes);
    } else if (sequence.get(0) == 2) {
        stops.clearAll();
        for (const std::string_view column : base::split(sequence.payload, '/')) {
            stops.set(std::max(base::parseInteger(column).value_or(0), 0) - 1, true);
        }
    }
}

void reportDisplayedExtent(const grid::Buffer& buffer, Replies& replies) {
    replies.csi("{};{};1;1;1\"w", buffer.size().rows, buffer.size().columns);
}

/// Answers XTGETTCAP or XTGETXRES: name=value pairs in hexadecimal, up to the first unknown name.
template <class LookUp>
void answerNames(std::string_view names, std::string_view marker, const Options& options,
                 Replies& replies, LookUp lookUp) {
    std::string pairs;
    for (const std::string_view spelled : base::split(names, ';')) {
        const std::optional<std::string> name = base::decodeHex(spelled);
        const Answer value = name ? lookUp(*name) : std::nullopt;
        if (!value || std::ssize(pairs) > options.longestReply) {
            break;
        }
        pairs += fmt::format("{}{}={}", pairs.empty() ? "" : ";", spelled, base::encodeHex(*value));
    }
    replies.dcs(fmt::format("{:d}{}{}", !pairs.empty(), marker, pairs));
}

void reportResources(const Sequence& sequence, SettingsPort& settings,
                     const Permissions& permissions, const Options& options, Replies& replies) {
    if (permissions.allows(TcapOp::getTcap)) {
        answerNames(sequence.payload, "+R", options, replies,
                    [&](const std::string& name) { return settings.resourceValue(name); });
    }
}

void reportCapabilities(const Sequence& sequence, const input::KeyboardState& keyboard,
                        const Permissions& permissions, const Options& options, Replies& replies) {
    if (permissions.allows(TcapOp::getTcap)) {
        answerNames(sequence.payload, "+r", options, replies, [&](const std::string& name) {
            return capability(name, keyboard, permissions, options);
        });
    }
}

constexpr Control reportTable[] = {
    {dcs("$q"), "DECRQSS", "Report a setting as the sequence that sets it", run<reportSetting>},
    {csi("$w"), "DECRQPSR", "Report the cursor's state or the tab stops",
     run<reportPresentationState>, 3},
    {dcs("$t"), "DECRSPS", "Restore what DECRQPSR reported", run<restorePresentationState>, 3},
    {csi("\"v"), "DECRQDE", "Report the displayed extent", run<reportDisplayedExtent>, 3},
    {dcs("+q"), "XTGETTCAP", "Report terminfo capabilities", run<reportCapabilities>},
    {dcs("+Q"), "XTGETXRES", "Report resources", run<reportResources>},
};

} // namespace

std::span<const Control> reportControls() {
    return reportTable;
}

} // namespace glass::vt
