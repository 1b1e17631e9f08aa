#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "config/fixture.hpp"
#include "config/profiles/profile.hpp"
#include "config/reference.hpp"
#include "config/sources/command_line.hpp"

#include <algorithm>
#include <cstddef>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace glass::config {
namespace {

// The options of release 0.1, whose abbreviations must keep their meaning.
constexpr std::string_view releasedOptions =
    "+132 +ah +ai +aw +barc +bc +bdc +cb +cjk_width +cm +cn +cu +dc +emoji_width +fbb +fbx "
    "+fullscreen +hf +hm +hold +ie +im +itc +j +jf +k8 +l +lc +ligatures +ls +maximized +mb +mesg "
    "+mk_width +nomap +nul +pc +pob +r +reconnect +reflow +rv +rvc +rw +s +samename +sb +sf +si "
    "+sk +sm +sp +synchronous +t +tb +u8 +uc +ulc +ulit +ut +vb +wc +wf -132 -C -CE -CFLAGS -D "
    "-IFLAGS -LFLAGS -OFLAGS -S -T -ah -ai -aw -b -background -barc -baudrate -bc -bcf -bcn -bd "
    "-bdc -bg -bordercolor -borderwidth -bw -cb -cc -check -cjk_width -class -cm -cn -cr -cu -d "
    "-dc -display -e -emoji_width -en -fa -fb -fbb -fbx -fc -fd -fg -fi -flow -fn -font "
    "-foreground -framing -fs -fullscreen -fw -fwb -fx -geometry -h -hc -help -hf -hm -hold "
    "-iconic -ie -im -into -itc -j -jf -k8 -kt -l -lc -lcc -leftbar -lf -ligatures -ls -maximized "
    "-mb -mc -mesg -mk_width -ms -n -name -nb -nomap -nul -opacity -pc -pf -pob -profile -r "
    "-reconnect -reflow -report-charclass -report-colors -report-fonts -report-icons -report-xres "
    "-reverse -rightbar -rv -rvc -rw -s -samename -sb -selbg -selectionTimeout -selfg -sf -sh -si "
    "-sk -sl -sm -sp -synchronous -t -tb -theme -ti -title -tm -tn -u8 -uc -ulc -ulit -ut -v -vb "
    "-version -w -wc -wf -xnllanguage -xrm -xtsessionID -ziconbeep ";
/// These gave way to the others already.
constexpr std::string_view releasedFromXwsh =
    "-autofork -bolditalicfont -holdonerror -italicfont -max -min -nokeyboard -redirect "
    "-transient ";
constexpr std::string_view releasedOnlyInXwsh =
    "-anchor -bindkey2dcs -bold -boldfont -console -cursorbg -cursorfg -highlightURL -ibm "
    "-icontitle -keymap -log -nobindkey2dcs -nomenu -noscrollbar -nosend -vt100 ";

using Spellings = std::set<std::string>;

Spellings spellingsIn(std::string_view text) {
    Spellings all;
    for (const std::string_view line : base::split(text, '\n')) {
        for (const std::string_view word : base::split(line, ' ')) {
            if (word.starts_with('-') || word.starts_with('+')) {
                all.emplace(word.substr(0, word.find_first_of(",<")));
            }
        }
    }
    return all;
}

/// The option that the release took a word for, or nothing.
std::string releasedMeaning(const std::string& word, const Spellings& first,
                            const Spellings& second) {
    if (first.contains(word) || second.contains(word)) {
        return word;
    }
    for (const Spellings* options : {&first, &second}) {
        const auto fits = [&word](const std::string& option) { return option.starts_with(word); };
        if (const auto count = std::ranges::count_if(*options, fits); count > 0) {
            return count == 1 ? *std::ranges::find_if(*options, fits) : "";
        }
    }
    return {};
}

/// All that an option with a value does, or its failure.
std::string effectOfOption(const char* program, const std::string& word) {
    try {
        const CommandLine line = commandLineOf({program, word.c_str(), "1"});
        std::string effect = line.displayName + "," + line.name + "," + line.className + "," +
                             line.shell + std::to_string(static_cast<int>(line.request));
        for (const CommandLine::Assignment& assignment : line.assignments) {
            effect += assignment.option + "=" + assignment.value;
        }
        return effect;
    } catch (const base::Failure& failure) {
        return failure.what();
    }
}

TEST(CommandLine, KeepsEveryAbbreviationOfTheRelease) {
    for (const std::string profile : {"glassterm", "xwsh"}) {
        Spellings first = spellingsIn(releasedOptions);
        first.merge(spellingsIn(profile == "xwsh" ? releasedOnlyInXwsh : ""));
        const Spellings second = spellingsIn(releasedFromXwsh);
        Spellings added = spellingsIn(helpText(profile, *findProfile(profile)));
        for (const Spellings& released : {first, second}) {
            for (const std::string& option : released) {
                EXPECT_EQ(added.erase(option), 1U) << option << " is gone from " << profile;
            }
        }
        // Only a word that starts a new option can have changed its meaning.
        ASSERT_TRUE(added.contains("-backend"));
        for (const std::string& option : added) {
            for (std::size_t length = 2; length <= option.size(); ++length) {
                const std::string word = option.substr(0, length);
                if (const std::string old = releasedMeaning(word, first, second); !old.empty()) {
                    EXPECT_EQ(effectOfOption(profile.c_str(), word),
                              effectOfOption(profile.c_str(), old))
                        << word << " was " << old << "; add " << option << " to laterOptions";
                }
            }
        }
    }
}

TEST(CommandLine, GivesANewOptionTheAbbreviationsThatWereFree) {
    EXPECT_EQ(commandLineOf({"-back", "red"}).assignments.at(0).option, "-background");
    EXPECT_EQ(commandLineOf({"-backe", "x11"}).assignments.at(0).option, "-backend");
    EXPECT_EQ(commandLineOf({"-report-b"}).assignments.at(0).option, "-report-backend");
}

} // namespace
} // namespace glass::config
