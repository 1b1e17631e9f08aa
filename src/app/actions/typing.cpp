#include "app/actions/action.hpp"

namespace glass::app {
namespace {

template <input::Insertion How>
void insertKey(const Invocation& invocation, Typist& typist, const Bindings& bindings) {
    if (invocation.key != nullptr) {
        typist.sendKey(*invocation.key, How, bindings.boundModifiers());
    }
}

void insertString(const Invocation& invocation, Typist& typist) {
    typist.type(input::stringActionBytes(invocation.argument(0)));
}

void interpretLocally(const Invocation& invocation, vt::Terminal& terminal, Presenter& presenter) {
    terminal.interpret(invocation.argument(0));
    presenter.pacer.requestFrame();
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
