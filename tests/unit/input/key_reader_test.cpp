#include "input/encoding/key_encoder.hpp"
#include "input/events.hpp"
#include "input/held_sets.hpp"
#include "input/key_description.hpp"
#include "input/key_reader.hpp"
#include "input/modifier_map.hpp"

#include <X11/keysym.h>
#include <array>
#include <gtest/gtest.h>
#include <map>
#include <string>

namespace glass::input {
namespace {

using enum RealModifier;

/// A keyboard of a few keys with four levels, on which Hyper shares its modifier with AltGr.
class KeyReaderTest : public testing::Test {
public:
    enum Key : unsigned {
        nine = 18,
        acute = 21,
        a = 38,
        leftControl = 37,
        caps = 66,
        rightControl = 105
    };

    KeyReaderTest() {
        map_.add(XK_Control_L, {control});
        map_.add(XK_Control_R, {control});
        map_.add(XK_ISO_Level3_Shift, {mod3});
        map_.add(XK_Hyper_L, {mod3});
    }

    std::string down(Key key, RealModifiers held = {}) {
        return send(KeyEvent::Kind::press, key, held);
    }
    std::string up(Key key, RealModifiers held = {}) {
        return send(KeyEvent::Kind::release, key, held);
    }

    int flags = 15;

private:
    static Keysym keysymAt(KeyPlace place, RealModifiers held) {
        static const std::map<unsigned, std::array<Keysym, 4>> keys{
            {nine, {XK_9, XK_parenright, XK_bracketright, XK_plusminus}},
            {a, {XK_a, XK_A, XK_ae, XK_AE}},
            {acute, {XK_dead_acute}},
            {leftControl, {XK_Control_L}},
            {rightControl, {XK_Control_R}},
            {caps, {XK_Caps_Lock}}};
        const auto found = keys.find(place.keycode);
        return found == keys.end()
                   ? 0
                   : found->second.at((held.has(shift) ? 1 : 0) + (held.has(mod3) ? 2 : 0));
    }

    std::string send(KeyEvent::Kind kind, Key code, RealModifiers held) {
        KeyEvent key{.kind = kind, .keysym = keysymAt({code}, held), .realModifiers = held};
        return reader_.read(key, {code}, keysymAt, map_) ? encodeKey(key, {.kittyFlags = flags})
                                                         : "";
    }

    ModifierMap map_;
    KeyReader reader_;
};

TEST_F(KeyReaderTest, AltGrChoosesTheKeyAndIsNoModifier) {
    EXPECT_EQ(down(nine, {control, mod3}), "\033[93::57;5u");
    EXPECT_EQ(down(nine, {shift, mod3}), "\033[177::57;2u");
    EXPECT_EQ(down(a, {shift, mod3}), "\033[230:198:97;2u");
    flags = 1;
    EXPECT_EQ(down(nine, {mod3}), "]");
}

TEST_F(KeyReaderTest, AModifierHoldsUntilItsLastKeyIsUp) {
    EXPECT_EQ(down(leftControl), "\033[57442;5u");
    EXPECT_EQ(down(rightControl, {control}), "\033[57448;5u");
    EXPECT_EQ(up(leftControl, {control}), "\033[57442;5:3u");
    EXPECT_EQ(up(rightControl, {control}), "\033[57448;1:3u");
}

TEST_F(KeyReaderTest, AKeyThatWentDownElsewhereCountsToo) {
    EXPECT_EQ(down(rightControl, {control}), "\033[57448;5u");
    EXPECT_EQ(up(rightControl, {control}), "\033[57448;5:3u");
    EXPECT_EQ(up(leftControl, {control}), "\033[57442;1:3u");
}

TEST_F(KeyReaderTest, AReleaseThatWasMissedIsNoticed) {
    down(leftControl);
    EXPECT_EQ(down(rightControl), "\033[57448;5u");
    EXPECT_EQ(up(rightControl, {control}), "\033[57448;1:3u");
}

TEST_F(KeyReaderTest, ALockEndsWithItsSecondRelease) {
    EXPECT_EQ(down(caps), "\033[57358;65u");
    EXPECT_EQ(up(caps, {lock}), "\033[57358;65:3u");
    EXPECT_EQ(down(caps, {lock}), "\033[57358;65u");
    EXPECT_EQ(up(caps, {lock}), "\033[57358;1:3u");
}

TEST_F(KeyReaderTest, AComposedKeyIsReleasedUnderItsNewName) {
    EXPECT_EQ(down(acute), "");
    EXPECT_EQ(up(acute), "");
    EXPECT_EQ(down(a, {shift}), "\033[225:193:97;2u");
    EXPECT_EQ(up(a), "\033[225::97;1:3u");
    EXPECT_EQ(down(a), "\033[97u");
    EXPECT_EQ(up(a), "\033[97;1:3u");
}

} // namespace
} // namespace glass::input
