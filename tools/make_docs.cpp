// Writes the pages under docs/ that come from the program's tables, or checks that they are
// current.

#include "app/actions/action_table.hpp"
#include "config/reference.hpp"
#include "text/character_sets.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/dispatch/mode_table.hpp"
#include "vt/parser/sequence.hpp"

#include <cstddef>
#include <cstdio>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <fstream>
#include <initializer_list>
#include <iterator>
#include <ostream>
#include <string>
#include <string_view>

namespace glass {
namespace {

using config::codeCell;
using config::tableCell;

std::string heading(std::string_view title, std::initializer_list<std::string_view> columns) {
    std::string rule = "|";
    for (std::size_t i = 0; i < columns.size(); ++i) {
        rule += "---|";
    }
    return fmt::format("\n## {}\n\n| {} |\n{}\n", title, fmt::join(columns, " | "), rule);
}

std::string firstModel(int level) {
    return level == 0 ? "VT52" : fmt::format("VT{}00", level);
}

std::string spacedBytes(std::string_view bytes) {
    std::string text;
    for (const char byte : bytes) {
        text += byte == ' '                          ? " SP"
                : byte == vt::Control::anyDesignator ? " set"
                                                     : std::string{' ', byte};
    }
    return text;
}

std::string spelling(vt::Control::Key key) {
    const std::string bytes = spacedBytes(vt::Spelling(key.id).view());
    switch (key.kind) {
    case vt::ControlKind::c0: return fmt::format("0x{:02x}", key.id);
    case vt::ControlKind::csi: return "CSI" + bytes;
    case vt::ControlKind::dcs: return "DCS" + bytes;
    case vt::ControlKind::osc:
        return key.id < vt::Control::letterOsc
                   ? fmt::format("OSC {}", key.id)
                   : "OSC" + spacedBytes(vt::Spelling(key.id - vt::Control::letterOsc).view());
    case vt::ControlKind::escape:
    case vt::ControlKind::vt52: return "ESC" + bytes;
    default: return "APC" + bytes;
    }
}

std::string controlTables() {
    std::string text;
    for (const vt::ControlFamily& family : vt::controlFamilies()) {
        text += heading(family.title, {"Sequence", "Name", "Meaning", "From"});
        for (const vt::Control& control : family.controls) {
            text += fmt::format("| {} | {} | {}{} | {} |\n", codeCell(spelling(control.key)),
                                control.mnemonic, tableCell(control.summary),
                                control.handler == nullptr ? " (only parsed)" : "",
                                firstModel(control.level));
        }
    }
    return text;
}

std::string modeTable(std::string_view title, vt::ModeKind kind) {
    std::string text = heading(title, {"Mode", "Name", "When set", "From"});
    for (const vt::Mode& mode : vt::modesOf(kind)) {
        text += fmt::format(
            "| {} | {} | {}{} | {} |\n", mode.number, mode.mnemonic, tableCell(mode.summary),
            mode.access.set == nullptr ? " (read-only)" : "", firstModel(mode.level));
    }
    return text + fmt::format("\nOnly parsed, and reported as permanently reset: {}.\n",
                              fmt::join(vt::inertModesOf(kind), ", "));
}

std::string characterSetTable() {
    using Kind = text::CharacterSet::Kind;
    std::string page = heading("Designators of character sets", {"Set", "Name", "Size", "From"});
    for (const text::CharacterSet& set : text::allCharacterSets()) {
        page += fmt::format("| {} | {} | {}{} | {} |\n", codeCell(set.designators), set.name,
                            set.has96() ? 96 : 94, set.kind == Kind::national ? ", in mode 42" : "",
                            firstModel(set.level));
    }
    return page;
}

std::string controlSequencesPage() {
    return "# Control sequences\n\n"
           "This page is generated from the tables in `src/core/vt` by `scripts/docs`. It lists "
           "what "
           "is\n"
           "supported; \"Xterm Control Sequences\" gives the parameters, which are left out here.\n"
           "\"From\" is the first conformance level that has it (`decTerminalID`, DECSCL). "
           "Anything\n"
           "else that is well formed is read to its end and ignored, as are SOS and PM strings.\n"
           "[Emulation](emulation.md) has more on the newer ones, and [Security](security.md) the "
           "limits.\n" +
           controlTables() + modeTable("ANSI modes", vt::ModeKind::ansi) +
           modeTable("Private modes", vt::ModeKind::dec) + characterSetTable();
}

std::string referencePage() {
    std::string text =
        config::markdownReference() +
        "\n# Actions\n\nThe `translations` resource binds keys and buttons to these.\n";
    for (const app::ActionTopic& topic : app::actionTopics()) {
        text += heading(topic.title, {"Action", "Meaning"});
        for (const app::Action& action : topic.actions) {
            text += fmt::format("| {} | {} |\n",
                                codeCell(fmt::format("{}({})", action.name, action.parameters)),
                                tableCell(action.summary));
        }
    }
    return text;
}

bool isCurrent(const std::string& path, const std::string& text) {
    std::ifstream file(path);
    return std::string(std::istreambuf_iterator<char>(file), {}) == text;
}

bool updatePage(const std::string& path, const std::string& text, bool checkOnly) {
    if (isCurrent(path, text) || (!checkOnly && std::ofstream(path) << text << std::flush)) {
        return true;
    }
    fmt::print(stderr, "{} {}\n", path,
               checkOnly ? "is out of date: run scripts/docs" : "could not be written");
    return false;
}

} // namespace
} // namespace glass

int main(int count, char** arguments) {
    const bool checkOnly = count == 3 && std::string_view(arguments[1]) == "--check";
    if (count != 2 && !checkOnly) {
        fmt::print(stderr, "Usage: make_docs [--check] FOLDER\n");
        return 2;
    }
    const std::string folder = arguments[count - 1];
    const bool controls = glass::updatePage(folder + "/control-sequences.md",
                                            glass::controlSequencesPage(), checkOnly);
    const bool reference =
        glass::updatePage(folder + "/reference.md", glass::referencePage(), checkOnly);
    return controls && reference ? 0 : 1;
}
