#include "table_words.hpp"

#include "config/setting.hpp"
#include "config/settings.hpp"
#include "config/sources/command_line.hpp"
#include "config/sources/option.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/dispatch/mode_table.hpp"
#include "vt/parser/sequence.hpp"
#include "xwsh/iris_ansi.hpp"
#include "xwsh/keyboard.hpp"

#include <cstddef>
#include <fmt/format.h>
#include <span>
#include <string_view>

namespace glass::fuzz {
namespace {

void addControls(std::span<const vt::Control> controls, std::vector<std::string>& words) {
    using enum vt::ControlKind;
    for (const vt::Control& control : controls) {
        const auto [kind, id] = control.key;
        const std::string spelling(vt::Spelling(id).view());
        const std::size_t prefix = spelling.find_first_of("<=>?") == 0 ? 1 : 0;
        const auto with = [&](std::string_view parameters) {
            return std::string(spelling).insert(prefix, parameters);
        };
        if (kind == csi) {
            words.insert(words.end(), {"\033[" + with(""), "\033[" + with("2;3")});
        } else if (kind == dcs) {
            words.push_back("\033P" + spelling);
        } else if (kind == osc) {
            words.push_back(id < vt::Control::letterOsc
                                ? fmt::format("\033]{};", id)
                                : "\033]" + spelling.substr(spelling.size() - 1));
        } else if (!spelling.empty()) {
            words.push_back((kind == c0 ? "" : kind == apc ? "\033_" : "\033") + spelling);
        }
    }
}

void addOptions(std::string_view notation, std::vector<std::string>& words) {
    for (const config::Option& option : config::parseOptions(notation)) {
        words.push_back(fmt::format("\n{}\n", option.spelling));
    }
}

} // namespace

std::vector<std::string> vtWords() {
    std::vector<std::string> words;
    for (const vt::ControlFamily& family : vt::controlFamilies()) {
        addControls(family.controls, words);
    }
    for (const vt::ModeKind kind : {vt::ModeKind::ansi, vt::ModeKind::dec}) {
        for (const vt::Mode& mode : vt::modesOf(kind)) {
            for (const char final : {'h', 'l'}) {
                words.push_back(fmt::format("\033[{}{}{}", kind == vt::ModeKind::dec ? "?" : "",
                                            mode.number, final));
            }
        }
    }
    return words;
}

std::vector<std::string> xwshWords() {
    struct : xwsh::DisplayPort {
        void setLocked(bool /*locked*/) override {}
        void setVisualBell(bool /*visual*/) override {}
    } display;
    xwsh::Keyboard keyboard({}, {});
    std::vector<std::string> words;
    addControls(xwsh::IrisAnsi({}, keyboard, display).controls(), words);
    return words;
}

std::vector<std::string> settingWords() {
    std::vector<std::string> words;
    for (const config::GeneralOption& option : config::generalOptions()) {
        addOptions(option.notation, words);
    }
    config::Settings settings;
    for (const config::Setting& setting : config::tableOf(settings)) {
        addOptions(setting.options, words);
        words.push_back(fmt::format("\n-xrm\n*{}:{:.20}", setting.name, setting.binding.print()));
    }
    return words;
}

} // namespace glass::fuzz
