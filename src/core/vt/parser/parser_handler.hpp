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

/// What follows a CSI, as far as its final byte or the eighth, with the first byte lowest.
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

    // Runs of ASCII that each ended in CR LF, none longer than the handler allows.
    { handler.longestWholeLine() } -> std::same_as<int>;
    handler.printLines(std::span(&bytes, 1));

    // UTF-8 that is not decoded, with its width, which is within the room. It may be refused.
    { handler.roomInDraft() } -> std::same_as<int>;
    { handler.printUtf8(bytes, 1) } -> std::same_as<bool>;

    // A short CSI with this final byte is not parsed if the handler can repeat it from memory.
    { Handler::rememberedFinal } -> std::convertible_to<char>;
    { handler.repeat(SequenceKey{}) } -> std::same_as<bool>;
    handler.remember(SequenceKey{}, sequence);

    // Lends something that takes a line's ASCII and such CSIs faster, or does nothing. What borrows
    // it returns the last character, or 0 if a CSI came last.
    handler.withStyledLine([](auto& line) { return line.add("") && line.repeat(0) ? 'x' : '\0'; });
};

} // namespace glass::vt
