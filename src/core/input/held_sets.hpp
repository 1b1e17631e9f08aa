#pragma once

#include <cstdint>
#include <initializer_list>

namespace glass::input {

/// A set of the values from `First` to `Last`. Any other value is never a member.
template <typename Member, Member First, Member Last>
class SmallSet {
public:
    constexpr SmallSet() = default;
    constexpr SmallSet(std::initializer_list<Member> members) {
        for (const Member member : members) {
            bits_ |= bitOf(member);
        }
    }

    /// The lowest bit of the mask stands for `First`. Bits beyond `Last` are dropped.
    static constexpr SmallSet fromMask(unsigned mask) {
        SmallSet set;
        set.bits_ = static_cast<std::uint8_t>(mask & (2U * bitOf(Last) - 1));
        return set;
    }
    [[nodiscard]] constexpr unsigned mask() const { return bits_; }

    [[nodiscard]] constexpr bool empty() const { return bits_ == 0; }
    [[nodiscard]] constexpr bool has(Member member) const { return (bits_ & bitOf(member)) != 0; }
    [[nodiscard]] constexpr bool hasAny(SmallSet set) const { return (bits_ & set.bits_) != 0; }
    [[nodiscard]] constexpr bool hasAll(SmallSet set) const { return (set - *this).empty(); }

    constexpr SmallSet operator|(SmallSet other) const { return fromMask(bits_ | other.bits_); }
    constexpr SmallSet operator-(SmallSet other) const { return fromMask(mask() & ~other.mask()); }
    constexpr SmallSet& operator|=(SmallSet other) { return *this = *this | other; }
    constexpr SmallSet& operator-=(SmallSet other) { return *this = *this - other; }
    constexpr bool operator==(const SmallSet&) const = default;

private:
    static constexpr std::uint8_t bitOf(Member member) {
        static_assert(static_cast<int>(Last) - static_cast<int>(First) < 8);
        if (member < First || member > Last) {
            return 0;
        }
        return static_cast<std::uint8_t>(1U
                                         << (static_cast<int>(member) - static_cast<int>(First)));
    }

    std::uint8_t bits_ = 0;
};

/// The eight modifiers that every XKB keymap has, and that a binding can name. What Mod1 to Mod5
/// mean is up to the keymap; a ModifierMap knows.
enum class RealModifier { shift, lock, control, mod1, mod2, mod3, mod4, mod5 };
using RealModifiers = SmallSet<RealModifier, RealModifier::shift, RealModifier::mod5>;

/// The pointer's buttons that a binding can name as held, which are 1 to 5.
using Buttons = SmallSet<int, 1, 5>;

} // namespace glass::input
