#include "grid/search/search.hpp"

#include "base/utf8.hpp"
#include "grid/buffer.hpp"
#include "grid/buffer_writer.hpp"
#include "grid/point.hpp"
#include "grid/search/matcher.hpp"
#include "grid/selection/selection_text.hpp"

#include <algorithm>
#include <cstddef>
#include <gmock/gmock.h>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <random>
#include <stdexcept>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace glass::grid {
namespace {

/// The text with brackets around each match.
std::string bracketed(const std::unique_ptr<Matcher>& matcher, std::string text) {
    std::vector<Match> matches;
    matcher->restart(0);
    while (!matcher->advance(text, matches)) {
    }
    for (auto match = matches.rbegin(); match != matches.rend(); ++match) {
        text.insert(match->end, "»");
        text.insert(match->begin, "«");
    }
    return text;
}

std::string withoutBrackets(std::string_view text) {
    std::u32string codes = base::fromUtf8(text);
    std::erase_if(codes, [](char32_t code) { return code == U'«' || code == U'»'; });
    return base::toUtf8(codes);
}

/// Searches to the end, in the smallest slices there are.
void finishSearch(Search& search, const Buffer& buffer) {
    while (search.work(buffer.endRow() - 1, [] { return true; })) {
    }
}

using MatchCase = std::pair<std::u32string_view, std::string>;

TEST(Matcher, FindsLiteralsWithSmartCase) {
    for (const auto& [query, expected] :
         std::initializer_list<MatchCase>{{U"error", "«Error» «ERROR» err\nor «error»"},
                                          {U"Error", "«Error» ERROR error"},
                                          {U"aa", "«aa»«aa»a"},
                                          {U"a.c", "abc «a.c»"},
                                          {U"ошибка", "«ОШИБКА» «Ошибка»"},
                                          {U"Éa", "éa «Éa»"},
                                          {U"οδοσ", "«ΟΔΟΣ» «οδος»"},
                                          {U"aße", "«AẞE» «aße»"},
                                          {U"漢", "字«漢»"}}) {
        for (const std::string& padding : {std::string(), std::string(37, '-')}) {
            EXPECT_EQ(
                bracketed(literalMatcher(query), padding + withoutBrackets(expected) + padding),
                padding + expected + padding);
        }
    }
}

TEST(Matcher, FindsTheLeftmostLongestOfARegex) {
    for (const auto& [query, expected] :
         std::initializer_list<MatchCase>{{U"a|ab|abc", "«abc»«ab»«A»"},
                                          {U"abcd|c", "«abcd» ab«c»e"},
                                          {U"^a+$", "«aa»\nba\nab\n«a»"},
                                          {U"x*", "a«xx»b"},
                                          {U"(a*)*b", "«aaab» aa"},
                                          {U"a.*z", "«a z z» \na\nz"},
                                          {U"\\d{2,3}", "1 «12» «123»4"},
                                          {U"(ab){2,}c?", "ab «ababab» «ababc»"},
                                          {U"\\bcat\\b", "«Cat» cats écat"},
                                          {U"\\<\\w", "«o»ne «é»té"},
                                          {U"[]a-c-]+", "d«]B-»"},
                                          {U"[^a ]+", "A «bé»\n«c»"},
                                          {U"[[:upper:]]\\S", "ab «Éb»"},
                                          {U"я.", "«Я漢»"},
                                          {U"éab|xé?y|q", "é «éab» «xéy» «xy» «q»é«q»"},
                                          {U"ab?c?d?", "«a» «ad» «acd» «a»"},
                                          {U"A\\.", "a. «A.» Ab"}}) {
        EXPECT_EQ(bracketed(regexMatcher(query), withoutBrackets(expected)), expected);
    }
}

TEST(Matcher, SaysWhatIsWrongWithARegex) {
    for (const auto& [query, reason] :
         std::initializer_list<MatchCase>{{U"(a", "unmatched ("},
                                          {U"a)", "unmatched )"},
                                          {U"[a-", "unmatched ["},
                                          {U"*", "nothing to repeat"},
                                          {U"a{2,1}", "bad count in { }"},
                                          {U"a\\", "nothing after \\"},
                                          {U"(a)\\1", "no back-references"},
                                          {U"[z-a]", "range out of order"},
                                          {U"[[:odd:]]", "unknown class"},
                                          {U"((a{999}){999}){999}", "too many repeats"}}) {
        EXPECT_THAT([&] { regexMatcher(query); },
                    testing::ThrowsMessage<std::invalid_argument>(reason));
    }
}

TEST(Matcher, GivesWayInTheMiddleOfALongLine) {
    const std::string line(200'000, 'a');
    std::vector<Match> matches;
    EXPECT_FALSE(regexMatcher(U"(a|aa){1,300}b")->advance(line, matches));
    EXPECT_FALSE(literalMatcher(std::u32string(500, U'a') + U"ba")->advance(line, matches));
}

TEST(Matcher, LiteralsAndRegexesAgree) {
    std::mt19937 random(1);
    const auto some = [&](std::u32string_view letters, std::size_t count) {
        std::u32string text;
        std::generate_n(std::back_inserter(text), count,
                        [&] { return letters[random() % letters.size()]; });
        return text;
    };
    for (int round = 0; round < 300; ++round) {
        const std::u32string query = some(U"aaßяЯ", 1 + round % 3);
        const std::string text = base::toUtf8(some(U"aaaAßẞяЯ\n", round));
        ASSERT_EQ(bracketed(literalMatcher(query), text), bracketed(regexMatcher(query), text));
    }
}

TEST(Search, GoesFromTheNewestMatchAndAround) {
    BufferWriter writer({6, 3}, 100);
    writer.type(U"needle\n漢字needle\n\n\nNeedle");
    Search search(writer.buffer, writer.buffer.endRow());
    search.lookFor(literalMatcher(U"needle"));
    const Range wrapped{{1, 4}, {2, 4}};
    for (const auto& [move, number, range] : {std::tuple{0, 1U, Range{{5, 0}, {5, 6}}},
                                              {-1, 2U, wrapped},
                                              {-2, 1U, {{5, 0}, {5, 6}}},
                                              {1, 3U, {{0, 0}, {0, 6}}}}) {
        search.move(move);
        finishSearch(search, writer.buffer);
        EXPECT_EQ(search.tally().current, number);
        EXPECT_EQ(search.current(), range);
    }
    EXPECT_THAT(search.matchesIn(2, 4), testing::ElementsAre(wrapped));
}

TEST(Search, FollowsOutputEvictionAndReflow) {
    std::mt19937 random(2);
    BufferWriter writer({40, 6}, 1500);
    const Buffer& buffer = writer.buffer;
    Search search(buffer, buffer.endRow());
    search.lookFor(regexMatcher(U"#\\d+"));
    int serial = 0;
    for (int round = 0; round < 40; ++round) {
        const std::string before =
            search.current() ? selectedText(buffer, *search.current(), false) : "";
        for (auto lines = random() % 300; lines > 0; --lines) {
            writer.type(
                std::u32string(random() % 70, U'é') +
                base::fromUtf8(lines % 5 == 0 ? '#' + std::to_string(++serial) + " \n" : "\n"));
        }
        search.work(buffer.endRow() - 1, [] { return true; });
        if (round % 3 == 0) {
            writer.resize(
                {static_cast<int>(20 + random() % 40), static_cast<int>(3 + random() % 20)});
        }
        finishSearch(search, buffer);
        const std::string all = writer.textOf(buffer.oldestRow(), buffer.endRow());
        finishSearch(search, buffer);
        ASSERT_EQ(search.tally().total, std::ranges::count(all, '#')) << round;
        if (!before.empty() && all.find(before + ' ') != std::string::npos) {
            ASSERT_EQ(selectedText(buffer, *search.current(), false), before) << round;
        }
    }
    writer.buffer.history().clear();
    finishSearch(search, buffer);
    EXPECT_EQ(search.tally().total,
              std::ranges::count(writer.textOf(buffer.screenTop(), buffer.endRow()), '#'));
}

} // namespace
} // namespace glass::grid
