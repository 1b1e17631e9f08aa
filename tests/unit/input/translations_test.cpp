#include "input/bindings/default_bindings.hpp"
#include "input/bindings/translations.hpp"
#include "input/bindings/translator.hpp"
#include "input/events.hpp"
#include "keys.hpp"

#include <cstdint>
#include <gmock/gmock.h>
#include <random>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace glass::input {
namespace {

TranslationTable cleanTable(std::string_view text) {
    std::vector<std::string> problems;
    TranslationTable table = parseTranslations(text, problems);
    EXPECT_THAT(problems, testing::IsEmpty());
    return table;
}

TranslationTable cleanDefaults(std::string_view omitted = "", bool modern = true) {
    std::vector<std::string> problems;
    TranslationTable table = defaultTranslations(omitted, modern, problems);
    EXPECT_THAT(problems, testing::IsEmpty());
    return table;
}

std::string nameOf(const Translator::Actions& actions) {
    return !actions ? "" : actions->empty() ? "-" : actions->front().name;
}

PointerEvent buttonDown(int button, std::string_view held = "", std::uint32_t time = 0) {
    return holding(
        held,
        PointerEvent{.kind = PointerEvent::Kind::press, .button = button, .milliseconds = time});
}

TEST(Translations, ModifiersAndKeysyms) {
    struct Case {
        const char* event;
        std::vector<const char*> matching;
        std::vector<const char*> others;
    };
    const Case cases[] = {
        {"Ctrl Shift<Key>C", {"CS-c", "CSLN-c", "CS-Cyrillic_es"}, {"C-c", "CS-v"}},
        {"<Key>c", {"c", "S-c", "C-c"}, {"Cyrillic_es"}},
        {"Ctrl <Key> +", {"C-equal", "CS-equal"}, {"equal"}},
        {":Ctrl<Key>plus", {"CS-equal"}, {"C-equal"}},
        {":<Key>A", {"S-a", "L-a"}, {"a"}},
        {":Ctrl<Key>c", {"C-c", "CL-c", "C-Cyrillic_es"}, {"CS-c"}},
        {"!Ctrl<Key>a", {"C-a", "CLN-a"}, {"CS-a", "CA-a"}},
        {"!:Ctrl<Key>A", {"CS-a"}, {"CSA-a"}},
        {"None<Key>F1", {"F1", "N-F1"}, {"S-F1"}},
        {"Any<KeyPress>0xffbe", {"F1", "CS-F1"}, {"F2"}},
        {"Shift~Ctrl<Key>F1", {"S-F1"}, {"CS-F1"}},
        {"@Num_Lock<Key>a", {"N-a"}, {"a"}},
        {"Meta<Key>/", {"A-slash"}, {"slash"}},
        {"Super ~Alt<Key>a", {"W-a"}, {"WA-a"}},
        {"Mod4 c<Key>\\,", {"WC-comma"}, {"C-comma"}},
        {"<Ctrl>a", {"C-a"}, {"a"}},
        {"\"^a\"", {"C-a"}, {"a"}},
    };
    for (const Case& each : cases) {
        Translator translator(cleanTable(each.event + std::string(": hit()")), pcModifiers());
        for (const char* key : each.matching) {
            EXPECT_TRUE(translator.match(press(key))) << each.event << " " << key;
        }
        for (const char* key : each.others) {
            EXPECT_FALSE(translator.match(press(key))) << each.event << " " << key;
        }
    }
}

TEST(Translations, Arguments) {
    EXPECT_THAT(cleanTable(R"x(<Key>a: one() two(a, b c)three("x, (y)", "say \"hi\"", "\d\\") )x")
                    .actionCalls(),
                testing::ElementsAre(ActionCall{"one", {}}, ActionCall{"two", {"a", "b", "c"}},
                                     ActionCall{"three", {"x, (y)", "say \"hi\"", "\\d\\"}}));
    EXPECT_EQ(stringActionBytes("0x1b"), "\033");
    EXPECT_EQ(stringActionBytes("0x00d"), "\r");
    EXPECT_EQ(stringActionBytes("0xyz"), "0xyz");
}

TEST(Translations, BadLinesAreNamedAndSkipped) {
    for (const auto& [line, fault] :
         {std::pair{"Control<Key>a: x()", "modifier is named \"Control\""},
          {"<Kee>a: x()", "event is named \"Kee\""},
          {"<Key>PgUp: x()", "key is named \"PgUp\""},
          {"<Key>a x()", "':'"},
          {"<Key>a: x", "'('"},
          {"<Key>a: x(1", "')'"},
          {"<Key>a: x(\"1)", "quote"},
          {"<BtnUp>(0): x()", "repeat count"}}) {
        std::vector<std::string> problems;
        const auto table = parseTranslations(line + std::string("\r\n<Key>b: y()\r\n"), problems);
        EXPECT_EQ(table.bindings.size(), 1U) << line;
        EXPECT_THAT(problems, testing::ElementsAre(testing::AllOf(testing::HasSubstr(line),
                                                                  testing::HasSubstr(fault))));
    }
}

TEST(Translations, AnyDamagedLineIsABindingOrAProblem) {
    std::mt19937 random(1);
    const std::string good = R"(!:~Meta @Num_Lock<Btn1Up>(2+),"^a",<Key>\,: f("a\"", b) g())";
    for (int round = 0; round < 3000; ++round) {
        std::string line = good.substr(0, 8 + random() % good.size());
        line[random() % line.size()] = good[random() % good.size()];
        std::vector<std::string> problems;
        const auto table = parseTranslations(line, problems);
        EXPECT_EQ(table.bindings.size() + problems.size(), 1U) << line;
    }
}

TEST(Translations, Directives) {
    for (const auto& [directive, paging, plain] :
         {std::tuple{"#override ", "mine", "insert-seven-bit"},
          {"#augment\n", "scroll-back", "insert-seven-bit"},
          {"#replace\n", "mine", ""},
          {"", "mine", ""}}) {
        TranslationTable table = cleanDefaults();
        table.merge(cleanTable(directive + std::string("Shift<Key>Prior: mine()")));
        Translator translator(table, pcModifiers());
        EXPECT_EQ(nameOf(translator.match(press("S-Prior"))), paging) << directive;
        EXPECT_EQ(nameOf(translator.match(press("a"))), plain) << directive;
    }
}

TEST(Translations, Defaults) {
    Translator translator(cleanDefaults(), pcModifiers());
    for (const auto& [key, action] : {std::pair{"A-a", "insert-eight-bit"},
                                      {"A-Return", "fullscreen"},
                                      {"CS-Cyrillic_es", "copy-selection"},
                                      {"CL-c", "insert-seven-bit"},
                                      {"C-equal", "larger-vt-font"},
                                      {"CN-minus", "smaller-vt-font"},
                                      {"CS-minus", "insert-seven-bit"},
                                      {"C-0", "set-vt-font"}}) {
        EXPECT_EQ(nameOf(translator.match(press(key))), action) << key;
    }
    EXPECT_EQ(nameOf(translator.match(buttonDown(1, "CLN"))), "popup-menu");
    EXPECT_EQ(nameOf(translator.match(buttonDown(1, "CS"))), "select-start");
    EXPECT_EQ(nameOf(translator.match(buttonDown(8))), "pointer-button");
    EXPECT_EQ(nameOf(translator.match(PointerEvent{.buttons = {1}})), "select-extend");
    EXPECT_FALSE(translator.match(PointerEvent{}));

    Translator bare(cleanDefaults("full, Select", false), pcModifiers());
    EXPECT_EQ(nameOf(bare.match(press("A-Return"))), "insert-eight-bit");
    EXPECT_EQ(nameOf(bare.match(press("CS-c"))), "insert-seven-bit");
    EXPECT_EQ(nameOf(bare.match(buttonDown(1))), "pointer-button");
}

TEST(Translations, ExclusiveBindingGivesWayToItsTwinWithLocks) {
    Translator translator(cleanTable("!Ctrl<Key>a: x()\n<Key>: y()\n!Ctrl Lock<Key>a: z()"),
                          pcModifiers());
    EXPECT_EQ(nameOf(translator.match(press("CN-a"))), "x");
    EXPECT_EQ(nameOf(translator.match(press("CL-a"))), "z");
}

TEST(Translations, RepeatCounts) {
    Translator translator(cleanTable("<Btn1Down>(2): 2()\n<Btn1Down>: 1()\n<Btn1Down>(3+): 3()"),
                          pcModifiers(), 100);
    std::string clicks;
    for (const std::uint32_t time : {0, 50, 100, 150, 200, 900, 1200, 1250}) {
        PointerEvent event = buttonDown(1, "", time);
        clicks += nameOf(translator.match(event));
        translator.match(PointerEvent{.buttons = {1}});
        event.kind = PointerEvent::Kind::release;
        translator.match(event);
    }
    EXPECT_EQ(clicks, "12333112");
}

TEST(Translations, Sequences) {
    Translator translator(cleanTable("Ctrl<Key>x,:<Key>Y: 2()\n<Key>: 1()"), pcModifiers());
    std::string names;
    for (const char* key : {"C-x", "Shift_L", "S-y", "S-y", "C-x", "a", "S-y"}) {
        names += nameOf(translator.match(press(key)));
        translator.match(as(KeyEvent::Kind::release, press(key)));
    }
    EXPECT_EQ(names, "-121-11");
}

TEST(Translations, KeymapsLieOverTheBindings) {
    Translator translator(cleanDefaults(), pcModifiers());
    EXPECT_FALSE(translator.boundModifiers().alt);
    translator.overlay(cleanTable("Alt<Key>F1: string(x)"));
    EXPECT_TRUE(translator.boundModifiers().alt);
    EXPECT_EQ(nameOf(translator.match(press("a"))), "insert-seven-bit");
    const Translator::Actions running = translator.match(press("A-F1"));
    translator.restore();
    EXPECT_EQ(nameOf(running), "string");
    EXPECT_EQ(nameOf(translator.match(press("A-F1"))), "insert-eight-bit");
}

} // namespace
} // namespace glass::input
