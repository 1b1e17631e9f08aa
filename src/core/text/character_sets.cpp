#include "text/character_sets.hpp"

#include "base/strings.hpp"
#include "base/utf8.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>

namespace glass::text {
namespace {

using enum CharacterSet::Kind;

/// The ASCII characters that most national sets replace.
constexpr char32_t nationalPositions = 0;
constexpr std::u32string_view replaceable = U"#@[\\]^_`{|}~";

// U+2426 marks a position that the set leaves undefined, as it does on DEC's terminals.
constexpr std::u32string_view decSupplemental = U"¡¢£␦¥␦§¤©ª«␦␦␦␦°±²³␦µ¶·␦¹º»¼½␦¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ␦"
                                                U"ÑÒÓÔÕÖŒØÙÚÛÜŸ␦ßàáâãäåæçèéêëìíîï␦ñòóôõöœøùúûüÿ␦";

constexpr CharacterSet characterSets[] = {
    {"US ASCII", "B", plain94, 1, U'!', U""},
    {"DEC Special Graphics", "0", plain94, 1, U'_', U" ◆▒␉␌␍␊°±␤␋┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·"},
    {"United Kingdom", "A", plain94, 1, U'#', U"£"},
    {"DEC Alternate ROM", "1", plain94, 1, U'!', U""},
    {"DEC Alternate ROM Graphics", "2", plain94, 1, U'!', U""},
    {"VT52 Graphics", "", plain94, 0, U'_', U"  █⅟³⁵⁷°±→…÷↓⎺⎺⎻⎻⎼⎼⎽⎽₀₁₂₃₄₅₆₇₈₉¶"},
    {"DEC Supplemental", "<", plain94, 2, U'!', decSupplemental},
    {"User-preferred supplemental (DECAUPSS)", "<", preferred, 3, U'!', decSupplemental},
    {"DEC Supplemental Graphics", "%5", plain94, 3, U'!', decSupplemental},
    {"DEC Technical", ">", plain94, 3, U'!',
     U"⎷┌─⌠⌡│⎡⎣⎤⎦⎧⎩⎫⎭⎨⎬⎲⎳╲╱⌝⌟>␦␦␦␦≤≠≥∫∴∝∞÷Δ∇ΦΓ∼≃Θ×Λ⇔⇒≡Π"
     U"Ψ␦Σ␦␦√ΩΞΥ⊂⊃∩∪∧∨¬αβχδεφγηιθκλ␦ν∂πψρστ␦ƒωξυζ←↑→↓"},
    {"JIS Katakana", "I", plain94, 3, U'!',
     U"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐ"
     U"ﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦"},
    {"JIS Roman", "J", plain94, 3, nationalPositions, U"#@[¥]^_`{|}‾"},
    {"DEC Greek", "\"?", plain94, 5, U'!',
     U"¡¢£␦¥␦§¤©ª«␦␦␦␦°±²³␦µ¶·␦¹º»¼½␦¿ϊΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟ␦"
     U"ΠΡΣΤΥΦΧΨΩάέήί␦όϋαβγδεζηθικλμνξο␦πρστυφχψωςύώ΄␦"},
    {"DEC Hebrew", "\"4", plain94, 5, U'!',
     U"¡¢£␦¥␦§¨©×«␦␦␦␦°±²³␦µ¶·␦¹÷»¼½␦¿␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦"
     U"␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦\u05d0\u05d1\u05d2\u05d3\u05d4"
     U"\u05d5\u05d6\u05d7\u05d8\u05d9\u05da\u05db\u05dc"
     U"\u05dd\u05de\u05df\u05e0\u05e1\u05e2\u05e3\u05e4"
     U"\u05e5\u05e6\u05e7\u05e8\u05e9\u05ea␦␦␦␦"},
    {"DEC Turkish", "%0", plain94, 5, U'!',
     U"¡¢£␦¥␦§¨©ª«␦␦İ␦°±²³␦µ¶·␦¹º»¼½ı¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞ"
     U"ÑÒÓÔÕÖŒØÙÚÛÜŸŞßàáâãäåæçèéêëìíîïğñòóôõöœøùúûüÿş"},
    {"DEC Cyrillic", "&4", plain94, 5, U'!',
     U"␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦юабцдефгхийклмноп"
     U"ярстужвьызшэщчъЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧ"},

    {"Dutch", "4", national, 2, nationalPositions, U"£¾ĳ½|^_`¨ƒ¼´"},
    {"Finnish", "5 C", national, 2, nationalPositions, U"#@ÄÖÅÜ_éäöåü"},
    {"French", "R f", national, 2, nationalPositions, U"£à°ç§^_`éùè¨"},
    {"French Canadian", "Q 9", national, 2, nationalPositions, U"#àâçêî_ôéùèû"},
    {"German", "K", national, 2, nationalPositions, U"#§ÄÖÜ^_`äöüß"},
    {"Italian", "Y", national, 2, nationalPositions, U"£§°çé^_ùàòèì"},
    {"Norwegian and Danish", "` E 6", national, 2, nationalPositions, U"#ÄÆØÅÜ_äæøåü"},
    {"Spanish", "Z", national, 2, nationalPositions, U"£§¡Ñ¿^_`°ñç~"},
    {"Swedish", "7 H", national, 2, nationalPositions, U"#ÉÄÖÅÜ_éäöåü"},
    {"Swiss", "=", national, 2, nationalPositions, U"ùàéçêîèôäöüû"},
    {"Portuguese", "%6", national, 3, nationalPositions, U"#@ÃÇÕ^_`ãçõ~"},
    {"Greek", "\">", national, 5, U'a', U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΧΟΠΡΣΤΥΦΞΨΩ␦␦"},
    {"Hebrew", "%=", national, 5, U'`',
     U"\u05d0\u05d1\u05d2\u05d3\u05d4\u05d5\u05d6\u05d7"
     U"\u05d8\u05d9\u05da\u05db\u05dc\u05dd\u05de\u05df"
     U"\u05e0\u05e1\u05e2\u05e3\u05e4\u05e5\u05e6\u05e7"
     U"\u05e8\u05e9\u05ea"},
    {"Russian", "&5", national, 5, U'`', U"ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧ"},
    {"Serbo-Croatian", "%3", national, 5, nationalPositions, U"#ŽŠĐĆČ_žšđćč"},
    {"Turkish", "%2", national, 5, U'&',
     U"ğ'()*+,-./0123456789:;<=>?İABCDEFGHIJKLMNOPQRSTUVWXYZ"
     U"ŞÖÇÜ_Ğabcdefghijklmnopqrstuvwxyzşöçü"},

    {"ISO Latin-1", "A", plain96, 3, U' ',
     U"\u00a0¡¢£¤¥¦§¨©ª«¬\u00ad®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅ"
     U"ÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõ"
     U"ö÷øùúûüýþÿ"},
    {"ISO Latin-2", "B", plain96, 5, U' ',
     U"\u00a0Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\u00adŽŻ°ą˛ł´ľśˇ¸šşťź˝žżŔÁÂĂÄĹ"
     U"ĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôő"
     U"ö÷řůúűüýţ˙"},
    {"ISO Greek", "F", plain96, 5, U' ',
     U"\u00a0‘’£€₯¦§¨©ͺ«¬\u00ad␦―°±²³΄΅Ά·ΈΉΊ»Ό½ΎΏΐΑΒΓΔΕ"
     U"ΖΗΘΙΚΛΜΝΞΟΠΡ␦ΣΤΥΦΧΨΩΪΫάέήίΰαβγδεζηθικλμνξοπρςστυ"
     U"φχψωϊϋόύώ␦"},
    {"ISO Hebrew", "H", plain96, 5, U' ',
     U"\u00a0␦¢£¤¥¦§¨©×«¬\u00ad®¯°±²³´µ¶·¸¹÷»¼½¾␦␦␦␦␦␦␦"
     U"␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦␦‗\u05d0\u05d1\u05d2"
     U"\u05d3\u05d4\u05d5\u05d6\u05d7\u05d8\u05d9\u05da"
     U"\u05db\u05dc\u05dd\u05de\u05df\u05e0\u05e1\u05e2"
     U"\u05e3\u05e4\u05e5\u05e6\u05e7\u05e8\u05e9\u05ea"
     U"␦␦\u200e\u200f␦"},
    {"ISO Latin-Cyrillic", "L", plain96, 5, U' ',
     U"\u00a0ЁЂЃЄЅІЇЈЉЊЋЌ\u00adЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХ"
     U"ЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя№ёђѓєѕ"
     U"іїјљњћќ§ўџ"},
    {"ISO Latin-5", "M", plain96, 5, U' ',
     U"\u00a0¡¢£¤¥¦§¨©ª«¬\u00ad®¯°±²³´µ¶·¸¹º»¼½¾¿ÀÁÂÃÄÅ"
     U"ÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞßàáâãäåæçèéêëìíîïğñòóôõ"
     U"ö÷øùúûüışÿ"},
};

/// Returns 0 if the text is too long or too short to be a designator.
constexpr std::uint32_t keyOf(std::string_view designator, bool has96) {
    std::uint32_t key = has96 ? 2 : 1;
    for (const char byte : designator) {
        key = key << 8 | static_cast<unsigned char>(byte);
    }
    return designator.empty() || designator.size() > 3 ? 0 : key;
}

struct Designation {
    std::uint32_t key = 0;
    const CharacterSet* set = nullptr;
};

/// Lists each set under each of its designators. The first two are those that curses programs use
/// constantly.
constexpr auto designations = [] {
    std::array<Designation, 2 * std::size(characterSets)> all{};
    std::size_t count = 0;
    for (const CharacterSet& set : characterSets) {
        for (std::string_view rest = set.designators; !rest.empty();) {
            const std::size_t length = std::min(rest.find(' '), rest.size());
            all.at(count++) = {keyOf(rest.substr(0, length), set.kind == plain96), &set};
            rest.remove_prefix(std::min(length + 1, rest.size()));
        }
    }
    return all;
}();

} // namespace

char32_t CharacterSet::map(char32_t code) const {
    const std::size_t index = first == nationalPositions ? replaceable.find(code) : code - first;
    return index < characters.size() ? characters[index] : code;
}

std::string CharacterSet::encode(std::string_view utf8) const {
    std::u32string codes = base::fromUtf8(utf8);
    for (char32_t& code : codes) {
        if (const std::size_t index = characters.find(code);
            code > U'~' && index != std::u32string_view::npos) {
            code = first == nationalPositions ? replaceable[index]
                                              : first + static_cast<char32_t>(index);
        }
    }
    return base::toUtf8(codes);
}

std::string_view CharacterSet::designator() const {
    return leadingDesignator(designators);
}

std::string_view leadingDesignator(std::string_view text) {
    std::size_t length = 0;
    while (length < text.size() && text[length] >= ' ' && text[length] <= '/') {
        ++length;
    }
    return text.substr(0, length + 1);
}

std::span<const CharacterSet> allCharacterSets() {
    return characterSets;
}

const CharacterSet& userPreferredSet() {
    return *std::ranges::find(characterSets, preferred, &CharacterSet::kind);
}

const CharacterSet* findCharacterSet(std::string_view designator, bool has96) {
    const std::uint32_t key = keyOf(designator, has96);
    const auto found = std::ranges::find(designations, key, &Designation::key);
    return key != 0 && found != designations.end() ? found->set : nullptr;
}

} // namespace glass::text
