#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/invocation.hpp"
#include "app/tektronix/mode.hpp"
#include "app/tektronix/window.hpp"
#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "config/settings.hpp"
#include "tek/emulator.hpp"
#include "tek/page.hpp"

#include <fmt/format.h>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace glass::app {
namespace {

std::optional<Emulation> emulationNamed(std::string_view name) {
    const std::string word = base::toLower(name);
    if (word.starts_with('v') || word.starts_with('t')) {
        return word[0] == 'v' ? Emulation::vt : Emulation::tek;
    }
    base::warn(fmt::format("there is no window \"{}\"; the two are vt and tek", name));
    return std::nullopt;
}

void setTerminalType(const Invocation& invocation, TekMode& tekMode) {
    if (const std::optional<Emulation> which = emulationNamed(invocation.argument(0))) {
        tekMode.activate(*which);
    }
}

void setVisibility(const Invocation& invocation, TekMode& tekMode) {
    const std::optional<Emulation> which = emulationNamed(invocation.argument(0));
    if (const auto state =
            which ? parseSwitch(invocation.argument(1), tekMode.shown(*which)) : std::nullopt) {
        tekMode.setShown(*which, state->on);
    }
}

void setTekText(const Invocation& invocation, TekMode& tekMode) {
    const std::optional<tek::TextSize> size = invocation.arguments.empty()
                                                  ? tek::TextSize::large
                                                  : tek::parseTextSize(invocation.argument(0));
    if (!size) {
        base::warn(fmt::format("set-tek-text({}): the sizes are large, 2, 3 and small",
                               invocation.argument(0)));
    } else if (TekWindow* window = tekMode.needWindow()) {
        window->emulator.setTextSize(*size);
        tekMode.emulatorChanged();
    }
}

template <void (tek::Emulator::*Button)()>
void pressTekButton(TekMode& tekMode) {
    if (TekWindow* window = tekMode.window()) {
        (window->emulator.*Button)();
        tekMode.emulatorChanged();
    }
}

void copyTekPage(const Invocation& invocation, TekMode& tekMode) {
    TekWindow* window = tekMode.window();
    const std::string_view how = invocation.argument(0);
    if (!how.empty() && how != "svg" && how != "ask") {
        base::warn(fmt::format("tek-copy({}): the argument is svg, ask or none", how));
    } else if (window != nullptr && how == "ask") {
        tekMode.setShown(Emulation::tek, true);
        window->copier.ask();
    } else if (window != nullptr) {
        window->copier.copy(how == "svg");
    }
}

void pressGinButton(const Invocation& invocation, TekMode& tekMode) {
    const std::string_view code = invocation.argument(0);
    if (code.size() != 1 || code.find_first_of("lmrLMR") != 0) {
        base::warn(fmt::format("gin-press({}): the codes are l, m, r, L, M and R", code));
    } else if (TekWindow* window = tekMode.window()) {
        window->emulator.sendGinButton(code[0]);
        tekMode.emulatorChanged();
    }
}

bool tekIsAllowed(const config::Settings& settings) {
    return !settings.tek.inhibit;
}

bool emulationIsActive(const Invocation& invocation, const TekMode& tekMode) {
    return emulationNamed(invocation.argument(0)) == tekMode.active();
}

bool emulationIsShown(const Invocation& invocation, const TekMode& tekMode) {
    const std::optional<Emulation> which = emulationNamed(invocation.argument(0));
    return which && tekMode.shown(*which);
}

bool tekTextIsInUse(const Invocation& invocation, const TekMode& tekMode) {
    return tekMode.window() != nullptr &&
           tek::parseTextSize(invocation.argument(0)) == tekMode.window()->emulator.textSize();
}

/// An action that chooses by its arguments, with what a menu asks of it.
template <auto Function, auto IsChosen>
constexpr Action::Behaviour tekChoice{act<Function>.run, nullptr, condition<IsChosen>,
                                      condition<tekIsAllowed>};

constexpr Action tektronixTable[] = {
    {"set-terminal-type", "vt/tek", "Send the output to that window",
     tekChoice<setTerminalType, emulationIsActive>},
    {"set-visibility", "vt/tek, on/off/toggle", "Show or hide that window",
     tekChoice<setVisibility, emulationIsShown>},
    {"set-tek-text", "large/2/3/small", "Choose the size of text",
     tekChoice<setTekText, tekTextIsInUse>},
    {"tek-page", "", "Erase the page", act<pressTekButton<&tek::Emulator::erasePage>>},
    {"tek-reset", "", "Erase it, and reset the line type and the size of text",
     act<pressTekButton<&tek::Emulator::reset>>},
    {"tek-copy", "[svg/ask]", "Save the page's bytes, or an SVG picture, or ask for a file's name",
     act<copyTekPage>},
    {"gin-press", "l/m/r/L/M/R", "Answer a request for graphic input", act<pressGinButton>},
};

} // namespace

std::span<const Action> tektronixActions() {
    return tektronixTable;
}

} // namespace glass::app
