#include "app/actions/action.hpp"
#include "app/actions/action_table.hpp"
#include "app/invocation.hpp"
#include "app/pane/input/input_writer.hpp"
#include "app/window/bindings.hpp"
#include "app/window/frame_pacer.hpp"
#include "config/configuration.hpp"
#include "input/bindings/translations.hpp"
#include "input/encoding/key_encoder.hpp"
#include "vt/terminal.hpp"

#include <span>

namespace glass::app {
namespace {

template <input::Insertion How>
void insertKey(const Invocation& invocation, InputWriter& writer, const Bindings& bindings) {
    if (invocation.key != nullptr) {
        writer.sendKey(*invocation.key, How, bindings.boundModifiers());
    }
}

void insertString(const Invocation& invocation, InputWriter& writer) {
    writer.type(input::stringActionBytes(invocation.argument(0)));
}

void interpretLocally(const Invocation& invocation, vt::Terminal& terminal, FramePacer& pacer) {
    terminal.interpret(invocation.argument(0));
    pacer.requestFrame();
}

void switchKeymap(const Invocation& invocation, Bindings& bindings,
                  const config::Configuration& configuration) {
    bindings.useKeymap(invocation.argument(0), configuration.resources);
}

constexpr Action typingTable[] = {
    {"insert", "", "Send the key", act<insertKey<input::Insertion::sevenBit>>},
    {"insert-seven-bit", "", "The same", act<insertKey<input::Insertion::sevenBit>>},
    {"insert-eight-bit", "", "Send the key as typed with Meta",
     act<insertKey<input::Insertion::eightBit>>},
    {"string", "text", "Send a text, or bytes written as 0x1b", act<insertString>},
    {"interpret", "sequence", "Carry out a control sequence as if the program had sent it",
     act<interpretLocally>},
    {"keymap", "name", "Add the bindings of nameKeymap.translations; None takes them away",
     act<switchKeymap>},
};

} // namespace

std::span<const Action> typingActions() {
    return typingTable;
}

} // namespace glass::app
