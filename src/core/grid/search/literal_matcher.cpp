#include "base/utf8.hpp"
#include "grid/search/matcher.hpp"
#include "text/letters.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace glass::grid {
namespace {

/// Tests two bytes at many positions at once, and compares the whole query only where both match.
class LiteralMatcher final : public Matcher {
public:
    explicit LiteralMatcher(std::u32string_view query) {
        const bool exact = std::ranges::any_of(query, text::isUpperCase);
        for (const char32_t code : query) {
            letters_.push_back(exact ? text::CaseForms{code, code, code, code}
                                     : text::caseForms(code));
        }
        chooseProbes();
    }

    void restart(std::uint32_t from) override { position_ = from; }

    bool advance(std::string_view text, std::vector<Match>& found) override {
        for (effort_ = 0; position_ < text.size() && effort_ < effortPerStep; ++effort_) {
            const std::size_t start = position_;
            const bool room = start + far_.offset + stride <= text.size();
            position_ += room ? stride : 1;
            for (unsigned places = room ? candidates(text.data() + start) : 1; places != 0;
                 places &= places - 1) {
                const std::size_t begin = start + std::countr_zero(places);
                if (const std::size_t end = endOfMatch(text, begin); end != 0) {
                    found.push_back(
                        {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)});
                    position_ = std::max(position_, end);
                    // The lowest bit is left set, because the loop clears it next.
                    places =
                        end - start < stride ? places >> (end - start) << (end - start) | 1 : 1;
                }
            }
        }
        return position_ >= text.size();
    }

private:
    static constexpr std::size_t stride = 16;
    static constexpr int effortPerStep = 8192;

    /// The bits that one byte of a match must have, in upper and lower case alike.
    struct Probe {
        std::size_t offset = 0;
        std::uint8_t mask = 0;
        std::uint8_t bits = 0;
    };

    void chooseProbes() {
        std::size_t offset = 0;
        for (const text::CaseForms& forms : letters_) {
            std::vector<std::string> spellings;
            for (const char32_t form : forms) {
                spellings.push_back(base::toUtf8({&form, 1}));
            }
            const auto [shortest, longest] = std::ranges::minmax(spellings, {}, &std::string::size);
            // A character's last byte is the one that best tells it from others.
            const std::size_t last = shortest.size() - 1;
            far_ = {offset + last, 0xff};
            for (const std::string& spelling : spellings) {
                far_.mask &= static_cast<std::uint8_t>(~(spelling[last] ^ shortest[last]));
            }
            far_.bits = static_cast<std::uint8_t>(shortest[last] & far_.mask);
            near_ = offset == 0 ? far_ : near_;
            offset += shortest.size();
            if (shortest.size() != longest.size()) {
                break; // Later bytes have no fixed offset in a match.
            }
        }
    }

    /// Returns a bit for each of the next `stride` positions, set if both probes pass there.
    [[nodiscard]] unsigned candidates(const char* text) const {
        // This uses the compiler's vectors, because Highway has none for plain x86-64 and the loop
        // is too short to pay for calling a kernel.
        using Bytes [[gnu::vector_size(stride)]] = std::uint8_t;
        const auto passes = [text](const Probe& probe) {
            Bytes bytes;
            std::memcpy(&bytes, text + probe.offset, stride);
            return (bytes & probe.mask) == probe.bits;
        };
        static_assert(std::endian::native == std::endian::little);
        const auto [low, high] =
            std::bit_cast<std::array<std::uint64_t, 2>>(passes(near_) & passes(far_));
        const auto topBits = [](std::uint64_t word) {
            return static_cast<unsigned>((word & 0x8080808080808080) * 0x0002040810204081 >> 56);
        };
        return topBits(low) | topBits(high) << 8;
    }

    /// Returns 0 if no match begins at `at`.
    std::size_t endOfMatch(std::string_view text, std::size_t at) {
        for (const text::CaseForms& forms : letters_) {
            if (at == text.size()) {
                return 0;
            }
            ++effort_;
            const auto [code, length, outcome] = base::decodeUtf8(text.substr(at));
            if (outcome != base::DecodedUtf8::Outcome::valid ||
                std::ranges::find(forms, code) == forms.end()) {
                return 0;
            }
            at += length;
        }
        return at;
    }

    std::vector<text::CaseForms> letters_;
    Probe near_;
    Probe far_;
    std::size_t position_ = 0;
    int effort_ = 0;
};

} // namespace

std::unique_ptr<Matcher> literalMatcher(std::u32string_view query) {
    return std::make_unique<LiteralMatcher>(query);
}

} // namespace glass::grid
