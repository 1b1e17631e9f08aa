#pragma once

#include "vt/control_table.hpp"
#include "vt/controls/cursor.hpp"
#include "vt/parser.hpp"
#include "vt/state.hpp"

namespace glass::vt {

/// The parser's handler: finds each sequence in the table, and collects control strings.
class Dispatcher {
public:
    /// OSC 52 carries whole files, so it has a limit of its own: 8 MB in base64.
    static constexpr std::size_t longestClipboardString = (8 << 20) / 3 * 4 + 64;

    explicit Dispatcher(State& state) : state_(state) { followDialect(); }

    void followDialect() {
        if (state_.dialect != nullptr) {
            table_.overlay(state_.dialect->controls());
        }
    }

    void printAscii(std::string_view text) { state_.writer.writeAscii(text); }
    void print(std::u32string_view codes, std::string_view utf8) {
        state_.writer.write(codes, utf8);
    }

    [[nodiscard]] int longestWholeLine() const {
        const bool watched =
            state_.modes.smoothScroll || state_.printer.options.mode == PrinterMode::autoPrint;
        return watched ? -1 : state_.writer.longestWholeLine();
    }
    void printLines(std::span<const std::string_view> lines) { state_.page.addLines(lines); }

    [[gnu::always_inline]] void execute(char code) {
        if (code == '\r') {
            state_.page.carriageReturn();
        } else if (code == '\n') {
            feedLine(code, state_.page, state_.printer, state_.flow, state_.modes, state_.keyboard);
        } else {
            executeOther(code);
        }
        state_.writer.interrupt();
    }
    void escape(const Sequence& sequence);
    void controlSequence(const Sequence& sequence) {
        call(table_.find(ControlKind::csi, sequence.id), sequence);
    }

    void beginString(StringKind kind, const Sequence& introducer);
    std::size_t putString(std::string_view bytes);
    void endString(StringEnd end);

    [[nodiscard]] bool wantsStop() const { return state_.flow.interrupted; }

private:
    void call(const Control* control, const Sequence& sequence) {
        if (control != nullptr && control->handler != nullptr &&
            control->level <= state_.conformance.level &&
            (sequence.colons == 0 || control->takesSubParameters)) [[likely]] {
            control->handler(state_, sequence);
        }
        state_.writer.interrupt();
    }
    void executeOther(char code);
    void openStream(const Control* control);
    void finishOsc();

    State& state_;
    ControlTable table_;
    Sequence single_;

    StringKind stringKind_ = StringKind::ignored;
    Sequence string_;
    std::string payload_;
    /// Takes the string in place of `payload_`, if its control function streams.
    OpenedString receiver_;
};

} // namespace glass::vt
