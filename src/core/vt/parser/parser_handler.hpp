#pragma once

#include "vt/parser/sequence.hpp"

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

namespace glass::vt {

enum class StringKind { osc, dcs, apc, ignored };
enum class StringEnd { terminator, bell, cancelled };

/// The bytes after a CSI, up to its final byte and at most eight, packed with the first byte
/// lowest.
using SequenceKey = std::uint64_t;

/// Text is followed by TextScanner::padding readable bytes. putString returns how much it took,
/// which is at least one byte.
template <class Handler>
concept ParserHandler = requires(Handler& handler, Sequence& sequence, std::string_view bytes,
                                 std::u32string_view codes) {
    handler.printAscii(bytes);
    handler.print(codes);
    handler.execute('\n');
    handler.escape(sequence);
    handler.controlSequence(sequence);
    handler.beginString(StringKind::osc, sequence);
    { handler.putString(bytes) } -> std::same_as<std::size_t>;
    handler.endString(StringEnd::terminator);
    { handler.wantsStop() } -> std::same_as<bool>;

    // The handler can take several lines of ASCII at once. Each ended in CR LF, and is no longer
    // than the handler allows.
    { handler.longestWholeLine() } -> std::same_as<int>;
    handler.printLines(std::span(&bytes, 1));

    // The handler can take undecoded UTF-8 whose width is at most roomInDraft(). It may refuse it.
    { handler.roomInDraft() } -> std::same_as<int>;
    { handler.printUtf8(bytes, 1) } -> std::same_as<bool>;

    // A short CSI with this final byte is not parsed if the handler can repeat it from memory.
    { Handler::rememberedFinal } -> std::convertible_to<char>;
    { handler.repeat(SequenceKey{}) } -> std::same_as<bool>;
    handler.remember(SequenceKey{}, sequence);

    // The handler may call the function with an object that writes a line's ASCII and such CSIs
    // faster. The function returns the last character written, or 0 if a CSI came last.
    handler.withStyledLine([](auto& line) { return line.add("") && line.repeat(0) ? 'x' : '\0'; });
};

} // namespace glass::vt
