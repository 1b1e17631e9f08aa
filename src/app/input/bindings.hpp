#pragma once

#include "config/sources/resources.hpp"
#include "input/translator.hpp"

#include <functional>
#include <span>

namespace glass::app {

class PopupMenu;

/// Why an action runs, and with what.
struct Invocation {
    std::span<const std::string> arguments;
    /// At most one of these is set; neither is for a menu.
    const input::KeyEvent* key = nullptr;
    const input::PointerEvent* pointer = nullptr;
    /// Where menus open, if the event came to another window than the main one.
    PopupMenu* popup = nullptr;

    [[nodiscard]] std::string_view argument(std::size_t index) const {
        return index < arguments.size() ? std::string_view(arguments[index]) : std::string_view();
    }
    /// The selections that the arguments from `first` on name, or else the usual one.
    [[nodiscard]] std::vector<std::string> placesOrUsual(std::size_t first = 0) const {
        return arguments.size() > first
                   ? std::vector(arguments.begin() + static_cast<int>(first), arguments.end())
                   : std::vector<std::string>{"SELECT"};
    }
    [[nodiscard]] std::uint32_t time() const {
        return key != nullptr ? key->milliseconds : pointer != nullptr ? pointer->milliseconds : 0;
    }
};

/// Runs the actions that a window's events are bound to.
class Bindings {
public:
    using Perform = std::function<void(std::string_view action, const Invocation& invocation)>;

    Bindings(input::TranslationTable table, const input::ModifierMap& modifiers, int multiClickTime,
             Perform perform)
        : translator_(std::move(table), modifiers, multiClickTime), perform_(std::move(perform)) {}

    /// Each returns whether a binding matched.
    bool handle(const input::KeyEvent& event) {
        return run(translator_.match(event), {.key = &event});
    }
    bool handle(const input::PointerEvent& event) {
        return run(translator_.match(event), {.pointer = &event});
    }
    bool handleFocus(bool gained) { return run(translator_.matchFocus(gained), {}); }

    /// Takes other bindings; a keymap that was laid over the old ones goes with them.
    void replace(input::Translator translator) { translator_ = std::move(translator); }
    /// keymap(): lays the translations of the subresource `name`Keymap over these.
    void useKeymap(std::string_view name, const config::Resources& resources);

    [[nodiscard]] input::BoundModifiers boundModifiers() const {
        return translator_.boundModifiers();
    }

private:
    bool run(const input::Translator::Actions& actions, Invocation invocation);

    input::Translator translator_;
    Perform perform_;
};

} // namespace glass::app
