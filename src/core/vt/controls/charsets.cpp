#include "vt/controls/charsets.hpp"

#include "input/encoding/keyboard_state.hpp"
#include "vt/conformance.hpp"
#include "vt/dispatch/control.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"
#include "vt/parser/parser_settings.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parts/charsets.hpp"
#include "vt/parts/text_writer.hpp"
#include "vt/replies.hpp"

#include <fmt/format.h>
#include <span>

namespace glass::vt {
namespace {

void designateCharset(const Sequence& sequence, Charsets& charsets, const SoftCharsets& soft,
                      const Conformance& conformance, const Modes& modes) {
    const Spelling spelling(sequence.id);
    const bool has96 = spelling.view()[0] >= '-';
    const int slot = spelling.view()[0] & 3;
    const std::string_view designator = spelling.view().substr(1);

    const text::CharacterSet* set = designatedSet(designator, has96, soft, conformance.level);
    if (set != nullptr && set->level <= conformance.level &&
        (set->kind != text::CharacterSet::Kind::national || modes.national)) {
        charsets.designated[slot] = set;
    }
}

template <int Slot>
void invokeLeft(Charsets& charsets) {
    charsets.left = Slot;
}

template <int Slot>
void invokeRight(Charsets& charsets) {
    charsets.right = Slot;
}

template <int Slot>
void invokeOnce(Charsets& charsets) {
    charsets.singleShift = Slot;
}

void writeLastCharacter(const Charsets& charsets, TextWriter& writer) {
    if (charsets.fillsLeftHalf()) {
        writer.write(U"\x7f");
    }
}

void selectCoding(const Sequence& sequence, ParserSettings& parser, input::KeyboardState& keyboard,
                  Charsets& charsets, const Options& options) {
    const bool utf8 = sequence.final() == 'G';
    if (utf8 != parser.utf8 && !(parser.utf8 && options.text.utf8Fixed)) {
        parser.utf8 = keyboard.utf8 = utf8;
        charsets = Charsets(options.text.preferLatin1, utf8);
    }
}

/// ECMA-43's levels 1 and 2 have Latin-1 in G1 and GR; level 3 says only what is in G0.
void announceLevel(const Sequence& sequence, Charsets& charsets) {
    charsets.designated[0] = text::findCharacterSet("B", false);
    charsets.left = 0;
    if (sequence.final() != 'N') {
        charsets.designated[1] = text::findCharacterSet("A", true);
        charsets.right = 1;
    }
}

void assignPreferredSet(const Sequence& sequence, Charsets& charsets, const ParserSettings& parser,
                        const Conformance& conformance) {
    const text::CharacterSet* set = text::findCharacterSet(sequence.payload, sequence.get(0) == 1);
    if (set != nullptr && !parser.utf8 && set->level <= conformance.level &&
        set->kind != text::CharacterSet::Kind::national) {
        charsets.preferred = set;
    }
}

void reportPreferredSet(const Charsets& charsets, Replies& replies) {
    replies.dcs(
        fmt::format("{:d}!u{}", charsets.preferred->has96(), charsets.preferred->designator()));
}

void loadSoftCharset(const Sequence& sequence, SoftCharsets& soft, const Conformance& conformance) {
    soft.load(sequence, conformance);
}

constexpr Control::Key designation(char intermediate) {
    return {ControlKind::escape,
            static_cast<SequenceId>(intermediate << 8 | Control::anyDesignator)};
}

constexpr Control charsetTable[] = {
    {designation('('), "SCS", "Put a 94-character set in G0", run<designateCharset>},
    {designation(')'), "SCS", "Put a 94-character set in G1", run<designateCharset>},
    {designation('*'), "SCS", "Put a 94-character set in G2", run<designateCharset>},
    {designation('+'), "SCS", "Put a 94-character set in G3", run<designateCharset>},
    {designation('-'), "SCS", "Put a 96-character set in G1", run<designateCharset>, 2},
    {designation('.'), "SCS", "Put a 96-character set in G2", run<designateCharset>, 2},
    {designation('/'), "SCS", "Put a 96-character set in G3", run<designateCharset>, 2},
    {c0('\x0f'), "SI", "Use G0", run<invokeLeft<0>>},
    {c0('\x0e'), "SO", "Use G1", run<invokeLeft<1>>},
    {c0('\x7f'), "DEL", "Nothing, but in a 96-character set its last character",
     run<writeLastCharacter>},
    {esc("n"), "LS2", "Use G2", run<invokeLeft<2>>, 2},
    {esc("o"), "LS3", "Use G3", run<invokeLeft<3>>, 2},
    {esc("~"), "LS1R", "Use G1 for the upper half", run<invokeRight<1>>, 2},
    {esc("}"), "LS2R", "Use G2 for the upper half", run<invokeRight<2>>, 2},
    {esc("|"), "LS3R", "Use G3 for the upper half", run<invokeRight<3>>, 2},
    {esc("N"), "SS2", "Use G2 for one character", run<invokeOnce<2>>, 2},
    {esc("O"), "SS3", "Use G3 for one character", run<invokeOnce<3>>, 2},
    {esc("%@"), "", "Leave UTF-8 for ISO 2022", run<selectCoding>},
    {esc("%G"), "", "Use UTF-8", run<selectCoding>},
    {esc(" L"), "", "ECMA-43 level 1", run<announceLevel>, 2},
    {esc(" M"), "", "ECMA-43 level 2", run<announceLevel>, 2},
    {esc(" N"), "", "ECMA-43 level 3", run<announceLevel>, 2},
    {dcs("!u"), "DECAUPSS", "Choose the user-preferred set", run<assignPreferredSet>, 3},
    {csi("&u"), "DECRQUPSS", "Report the user-preferred set", run<reportPreferredSet>, 3},
    {dcs("{"), "DECDLD", "Load a soft character set", run<loadSoftCharset>, 2},
};

} // namespace

const text::CharacterSet* designatedSet(std::string_view designator, bool has96,
                                        const SoftCharsets& soft, int level) {
    if (const text::CharacterSet* loaded = soft.find(designator, has96)) {
        return loaded;
    }
    return designator == "<" && !has96 && level >= 3 ? &text::userPreferredSet()
                                                     : text::findCharacterSet(designator, has96);
}

std::span<const Control> charsetControls() {
    return charsetTable;
}

} // namespace glass::vt
