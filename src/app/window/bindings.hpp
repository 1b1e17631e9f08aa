#pragma once

#include "app/invocation.hpp"
#include "config/sources/resources.hpp"
#include "input/bindings/translator.hpp"
#include "input/encoding/key_encoder.hpp"
#include "input/events.hpp"

#include <optional>
#include <string_view>
#include <utility>

namespace glass::app {

/// Runs the actions that events are bound to. It must be given a table before the first event.
class Bindings {
public:
    /// Takes other bindings. A keymap that was laid over the old ones goes with them.
    void replace(input::Translator translator) { translator_ = std::move(translator); }
    [[nodiscard]] bool loaded() const { return translator_.has_value(); }

    /// Each returns whether a binding matched.
    bool handle(const input::KeyEvent& event, const Perform& perform,
                const input::Translator::IsIdle& isIdle = {}) {
        return run(translator_->match(event, isIdle), {.key = &event}, perform);
    }
    bool handle(const input::PointerEvent& event, const Perform& perform) {
        return run(translator_->match(event), {.pointer = &event}, perform);
    }
    bool handleFocus(bool gained, const Perform& perform) {
        return run(translator_->matchFocus(gained), {}, perform);
    }

    /// Does the action keymap(): lays the translations of the subresource `name`Keymap over these.
    void useKeymap(std::string_view name, const config::Resources& resources);
    [[nodiscard]] input::BoundModifiers boundModifiers() const {
        return translator_->boundModifiers();
    }

private:
    static bool run(const input::Translator::Actions& actions, Invocation invocation,
                    const Perform& perform);

    std::optional<input::Translator> translator_;
};

} // namespace glass::app
