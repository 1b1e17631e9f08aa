#include "app/window/input_router.hpp"

#include "app/actions/action_table.hpp"
#include "app/invocation.hpp"
#include "app/layer.hpp"
#include "app/pane/input/input_writer.hpp"
#include "app/pane/input/mouse_reporter.hpp"
#include "app/pane/layout.hpp"
#include "app/window/host/pane_host.hpp"
#include "app/window/layer_order.hpp"
#include "app/window/menus/toolbar.hpp"
#include "app/window/tabs/close_question.hpp"
#include "app/window/tabs/dividers.hpp"
#include "app/window/tabs/tab_bar.hpp"
#include "base/geometry.hpp"
#include "config/settings/keyboard_settings.hpp"
#include "input/bindings/translations.hpp"
#include "input/encoding/key_encoder.hpp"

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::app {

InputRouter::InputRouter(const LiveConfiguration& configuration,
                         const input::ModifierMap& modifiers, PaneSet& panes, const Chrome& chrome,
                         input::Translator::IsIdle isIdle)
    : settings_(configuration.settings()), panes_(panes), chrome_(chrome),
      isIdle_(std::move(isIdle)) {
    const auto load = [this, &modifiers] {
        std::vector<std::string> problems;
        input::TranslationTable table = config::vtTranslations(settings_.keyboard, problems);
        // A reload reports its own problems.
        if (!bindings_.loaded()) {
            warnOfBindings("translations", table, std::move(problems));
        }
        bindings_.replace({std::move(table), modifiers, settings_.selection.multiClickTime});
    };
    load();
    reload_ = configuration.onReload(load);
}

void InputRouter::focusChanged(bool focused) {
    panes_.setWindowFocused(focused);
    bindings_.handleFocus(focused, panes_.current().performer());
}

void InputRouter::keyEvent(const input::KeyEvent& event) {
    PaneHost& host = panes_.current();
    const auto takes = [&](InputLayer* layer) { return layer != nullptr && layer->takeKey(event); };
    if (settings_.xwsh.noKeyboard || std::ranges::any_of(inputLayersOf(chrome_), takes) ||
        std::ranges::any_of(inputLayersOf(host), takes)) {
        return;
    }
    // A program that uses kitty's protocol may want releases, which nothing binds.
    if (!bindings_.handle(event, host.performer(), isIdle_) &&
        event.kind == input::KeyEvent::Kind::release) {
        host.pane().part<InputWriter>().sendKey(event, input::Insertion::sevenBit,
                                                bindings_.boundModifiers());
    }
}

void InputRouter::pointerEvent(const input::PointerEvent& event) {
    if (std::ranges::any_of(inputLayersOf(chrome_),
                            [&event](InputLayer* layer) { return layer->takePointer(event); })) {
        // An open menu has the pointer only for a while.
        if (!chrome_.popup.isOpen() && !event.dragging()) {
            moveInto(nullptr, event);
        }
        return;
    }
    PaneHost& host = paneFor(event);
    moveInto(&host, event);
    constexpr int lastPlainButton = 3;
    if (event.kind == input::PointerEvent::Kind::press && event.button <= lastPlainButton) {
        panes_.setCurrent(host);
    }
    deliver(event, host);
}

void InputRouter::moveInto(PaneHost* host, const input::PointerEvent& event) {
    if (PaneHost* left = std::exchange(pointed_, host); left != nullptr && left != host) {
        input::PointerEvent leaving = event;
        leaving.kind = input::PointerEvent::Kind::leave;
        leaving.button = 0;
        // Only the layers hear of it. To the bindings, the pointer has not left the window.
        for (InputLayer* layer : inputLayersOf(*left)) {
            if (layer != nullptr) {
                layer->takePointer(leaving);
            }
        }
    }
}

PaneHost& InputRouter::paneFor(const input::PointerEvent& event) {
    // A drag belongs to the pane in which it began.
    if (pointed_ != nullptr && event.dragging()) {
        return *pointed_;
    }
    PaneHost* under = panes_.at(event.position);
    return under != nullptr ? *under : panes_.current();
}

bool InputRouter::followFinger(const input::ScrollEvent& event) {
    const input::Modifiers held = event.modifiers;
    PaneHost* host = panes_.at(event.position);
    // With a modifier the wheel may turn pages or change the font, for which a row is too little.
    if (event.unit != input::ScrollEvent::Unit::pixels || host == nullptr ||
        chrome_.popup.isOpen() ||
        held != input::Modifiers{.capsLock = held.capsLock, .numLock = held.numLock}) {
        return false;
    }
    // Fingers that go up or down also stray to the side, which must seldom make a click.
    constexpr int columnsInAClick = 8;
    const base::PixelSize cell = host->pane().part<Layout>().cell();
    for (const input::PointerEvent& click :
         finger_.take(event, {columnsInAClick * cell.width, cell.height})) {
        deliver(click, *host, true);
    }
    return true;
}

void InputRouter::deliver(const input::PointerEvent& event, PaneHost& host, bool followsFinger) {
    const Perform perform = [&host, followsFinger](std::string_view action, Invocation invocation) {
        invocation.followsFinger = followsFinger;
        host.performer()(action, invocation);
    };
    MouseReporter& mouse = host.pane().part<MouseReporter>();
    mouse.nextEvent();
    const auto takes = [&](InputLayer* layer) {
        return layer != nullptr && layer->takePointer(event);
    };
    if (std::ranges::none_of(inputLayersOf(host), takes) && !bindings_.handle(event, perform)) {
        mouse.offer(&event);
    }
}

void InputRouter::forget(const PaneHost& host) {
    if (pointed_ == &host) {
        pointed_ = nullptr;
    }
}

} // namespace glass::app
