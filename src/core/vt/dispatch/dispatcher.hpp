#pragma once

#include "vt/controls/cursor.hpp"
#include "vt/dispatch/control_table.hpp"
#include "vt/options.hpp"
#include "vt/parser/parser.hpp"
#include "vt/parser/parser_handler.hpp"
#include "vt/parser/sequence.hpp"
#include "vt/parser/string_receiver.hpp"
#include "vt/parser/styled_line.hpp"
#include "vt/state.hpp"

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

namespace glass::vt {

/// The parser's handler: finds each sequence in the table, and collects control strings.
class Dispatcher {
public:
    /// OSC 52 carries whole files, so it has a limit of its own: 8 MB in base64.
    static constexpr std::size_t longestClipboardString = (8 << 20) / 3 * 4 + 64;

    explicit Dispatcher(State& state) : state_(state) { followDialect(); }

    void followDialect();

    void printAscii(std::string_view text) { state_.writer.writeAscii(text); }
    void print(std::u32string_view codes) { state_.writer.write(codes); }
    [[nodiscard]] int roomInDraft() const { return state_.writer.roomInDraft(); }
    bool printUtf8(std::string_view text, int columns) {
        return state_.writer.writeUtf8(text, columns);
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
        } else if (code == '\b') {
            state_.page.moveLeft(1);
        } else {
            executeOther(code);
        }
        state_.writer.interrupt();
    }
    void escape(const Sequence& sequence);
    void controlSequence(const Sequence& sequence) {
        call(table_.find(ControlKind::csi, sequence.id), sequence);
    }

    static constexpr char rememberedFinal = 'm';
    [[gnu::always_inline]] bool repeat(SequenceKey key) {
        State& state = state_;
        if (state.page.pen.decoration() != 0 || !state.sgrCache.apply(key, state.page.pen))
            [[unlikely]] {
            return false;
        }
        state.writer.interrupt();
        return true;
    }
    /// Calls `read` with a StyledLine, if the page is in a state that allows one.
    template <class Read>
    [[gnu::always_inline]] void withStyledLine(Read read) {
        const int room = roomInDraft();
        if (room > 0 && state_.page.pen.decoration() == 0) {
            StyledLine line(state_.page, state_.sgrCache, room);
            const char last = read(line);
            line.finish(state_.page);
            state_.writer.noteLast(last);
        }
    }
    void remember(SequenceKey key, const Sequence& sequence);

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
    /// The standard SGR. A dialect may replace it with its own, whose results are not remembered.
    const Control* const usualSgr_ = table_.find(ControlKind::csi, rememberedFinal);
    Sequence single_;

    StringKind stringKind_ = StringKind::ignored;
    Sequence string_;
    std::string payload_;
    /// If the control function streams, the string goes here instead of into `payload_`.
    OpenedString receiver_;
};

} // namespace glass::vt
