#include "config/settings/process_settings.hpp"
#include "io/encoding.hpp"
#include "io/process/environment.hpp"
#include "io/transcoder.hpp"

#include <cstddef>
#include <gtest/gtest.h>
#include <string>
#include <string_view>

namespace glass::io {
namespace {

TEST(Encoding, FollowsSettingsAndLocale) {
    using enum config::Utf8Mode;
    const struct {
        std::string lang;
        std::string locale;
        config::Utf8Mode mode;
        bool utf8;
        bool switchable;
        std::string charset;
    } cases[] = {
        {"C", "medium", byLocale, false, false, ""},
        {"C", "medium", off, false, true, ""},
        {"C", "medium", on, true, true, ""},
        {"C", "true", always, true, false, ""},
        {"C", "true", byLocale, true, false, "ISO-8859-1"},
        {"en_GB.utf8", "medium", byLocale, true, true, ""},
        {"en_GB.UTF-8", "medium", off, false, true, ""},
        {"en_GB.UTF-8", "false", byLocale, true, true, ""},
        {"en_GB.UTF-8", "Off", off, false, true, ""},
        {"ru_RU.KOI8-R", "medium", byLocale, false, false, ""},
        {"ru_RU.KOI8-R", "true", always, true, false, "KOI8-R"},
        {"ja_JP.eucJP", "medium", byLocale, true, false, "eucJP"},
        {"C", "UTF-8", off, true, true, ""},
        {"C.UTF-8", "Big5", byLocale, true, false, "Big5"},
        {"C", "no-such-encoding", byLocale, true, false, ""},
    };
    for (const auto& row : cases) {
        SCOPED_TRACE(row.lang + " " + row.locale);
        const Encoding encoding = chooseEncoding({.locale = row.locale, .utf8 = row.mode},
                                                 Environment({"LANG=" + row.lang}));
        EXPECT_EQ(encoding.utf8, row.utf8);
        EXPECT_EQ(encoding.switchable, row.switchable);
        EXPECT_EQ(encoding.charset, row.charset);
    }
}

TEST(Transcoder, GivesTheSameWhereverTheStreamIsSplit) {
    const struct {
        std::string_view charset;
        std::string_view bytes;
        std::string_view text;
    } cases[] = {
        {"ISO8859-2", "a\xb1", "aą"},
        {"eucJP", "\xc6\xfc\x1b[m\xcb\xdc", "日\x1b[m本"},
        {"Shift_JIS", "\x95\x5c\x1b\\~", "表\x1b\\~"},
        {"GB18030", "\xd6\xd0\x94\x39\xfc\x36", "中😀"},
        {"Big5", "\xa4\xa4!", "中!"},
        {"CP1255", "\xe0\xe1", "אב"},
    };
    for (const auto& [charset, bytes, text] : cases) {
        const auto transcoder = Transcoder::open(charset);
        ASSERT_TRUE(transcoder) << charset;
        for (std::size_t cut = 0; cut <= bytes.size(); ++cut) {
            std::string decoded(transcoder->decode(bytes.substr(0, cut)));
            EXPECT_EQ(decoded.append(transcoder->decode(bytes.substr(cut))), text);
        }
        EXPECT_EQ(transcoder->encode(text), bytes);
    }
}

TEST(Transcoder, RawBytesOfReportsPassAtOnce) {
    const auto transcoder = Transcoder::open("KOI8-R");
    EXPECT_EQ(transcoder->encode("\2330n"), "\2330n");
    EXPECT_EQ(transcoder->encode("\033[M \241\303"), "\033[M \241\303");
    EXPECT_EQ(transcoder->encode("я日"), "\321?");
}

TEST(Transcoder, ABadByteSwallowsNoControl) {
    EXPECT_EQ(Transcoder::open("eucJP")->decode("\xc6\x1b[m"), "\ufffd\x1b[m");
}

} // namespace
} // namespace glass::io
