#include "app/window/tabs/close_question.hpp"

#include "app/window/host/pane_host.hpp"
#include "input/bindings/chord.hpp"
#include "input/keysyms.hpp"
#include "io/session.hpp"

#include <algorithm>
#include <cstddef>
#include <fmt/format.h>
#include <string>
#include <utility>

namespace glass::app {
namespace {

/// Such as "vim and make are still running."
std::string stillRunning(std::vector<std::string> programs) {
    constexpr std::size_t mostNamed = 4;
    if (programs.size() > mostNamed) {
        const std::size_t others = programs.size() - (mostNamed - 1);
        programs.resize(mostNamed);
        programs.back() = fmt::format("{} others", others);
    }
    std::string list = programs.front();
    for (std::size_t index = 1; index < programs.size(); ++index) {
        list += (index + 1 == programs.size() ? " and " : ", ") + programs[index];
    }
    return list + (programs.size() == 1 ? " is" : " are") + " still running.";
}

} // namespace

void CloseQuestion::close(std::span<PaneHost* const> hosts, std::string_view what) {
    hosts_.assign(hosts.begin(), hosts.end());
    std::vector<std::string> programs;
    for (PaneHost* host : hosts_) {
        std::string program = host->pane().part<io::Session>().foregroundProgram();
        if (!program.empty() && std::ranges::count(programs, program) == 0) {
            programs.push_back(std::move(program));
        }
    }
    if (programs.empty() || !settings_.confirmClose) {
        answer(true);
        return;
    }
    box_ = {.title = fmt::format("Close this {}?", what),
            .text = stillRunning(std::move(programs)),
            .labels = {"Cancel", "Close"}};
    pressed_.reset();
    // The request may have come from a task bar, for a window that cannot be seen.
    window_.placement().setIconified(false);
    pacer_.requestWholeFrame();
}

void CloseQuestion::forget(const PaneHost& host) {
    if (std::erase(hosts_, &host) > 0 && hosts_.empty()) {
        answer(false);
    }
}

void CloseQuestion::answer(bool closes) {
    for (PaneHost* host : std::exchange(hosts_, {})) {
        if (closes && panes_.owner != nullptr) {
            panes_.owner->closePane(*host);
        } else if (closes) {
            host->close();
        }
    }
    if (box_) {
        box_.reset();
        pacer_.requestWholeFrame();
    }
}

base::PixelRect CloseQuestion::layOut() {
    if (!box_) {
        return {};
    }
    box_->window = window_.placement().size();
    box_->cell = glyphs_.metrics().cell;
    return box_->area();
}

bool CloseQuestion::paint(render::Painter& painter) {
    if (box_) {
        PaneHost& current = panes_.current();
        painter.paint(
            widgets::drawQuestionBox(*box_, glyphs_, current.textColours(), current.accentColour()),
            glyphs_);
    }
    return box_.has_value();
}

bool CloseQuestion::takeKey(const input::KeyEvent& event) {
    using enum widgets::QuestionBox::Button;
    if (!box_ || input::isModifierKey(event.keysym)) {
        return false;
    }
    // A key that is held down must not answer the question that it raised.
    if (event.kind != input::KeyEvent::Kind::press) {
        return true;
    }
    const auto is = [&event](std::string_view chord) { return input::isChord(event, chord); };
    if (is("Escape") || is("C-c") || is("n")) {
        answer(false);
    } else if (is("y")) {
        answer(true);
    } else if (event.text == "\r" || event.text == " ") {
        answer(box_->chosen == accept);
    } else if (is("Left") || is("Right") || is("Tab") || is("S-Tab")) {
        box_->chosen = box_->chosen == accept ? refuse : accept;
        pacer_.requestFrame();
    }
    return true;
}

bool CloseQuestion::takePointer(const input::PointerEvent& event) {
    using enum input::PointerEvent::Kind;
    if (!box_) {
        return false;
    }
    layOut();
    const std::optional<widgets::QuestionBox::Button> button = box_->buttonAt(event.position);
    if (event.kind == press && event.button == 1) {
        pressed_ = button;
        box_->chosen = button.value_or(box_->chosen);
        pacer_.requestFrame();
    } else if (event.kind == release && event.button == 1 && button && button == pressed_) {
        answer(button == widgets::QuestionBox::Button::accept);
    }
    return true;
}

} // namespace glass::app
