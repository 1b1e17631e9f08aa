#include "io/encoding.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "config/binding.hpp"
#include "io/transcoder.hpp"

#include <algorithm>
#include <array>
#include <clocale>
#include <fmt/format.h>
#include <langinfo.h>
#include <optional>
#include <string_view>

namespace glass::io {
namespace {

using config::Utf8Mode;

std::string localeName(const Environment& environment) {
    for (const char* variable : {"LC_ALL", "LC_CTYPE", "LANG"}) {
        if (const std::string_view name = environment.get(variable); !name.empty()) {
            return std::string(name);
        }
    }
    return "C";
}

/// Returns an empty string if the locale names no encoding. The locale's name is trusted even if it
/// is not installed.
std::string charsetOf(const std::string& locale) {
    std::string charset(base::splitOnce(base::splitOnce(locale, '.').second, '@').first);
    if (charset.empty() && locale != "C" && locale != "POSIX") {
        if (locale_t loaded = newlocale(LC_CTYPE_MASK, locale.c_str(), nullptr)) {
            charset = nl_langinfo_l(CODESET, loaded);
            freelocale(loaded);
        }
    }
    return charset;
}

bool namesUtf8(std::string_view charset) {
    return base::equalsIgnoringCase(charset, "UTF-8") || base::equalsIgnoringCase(charset, "UTF8");
}

/// Whether an 8-bit font is not enough for the locale's language.
bool needsConversion(std::string_view locale) {
    constexpr std::array<std::string_view, 5> languages{"ja", "ko", "th", "vi", "zh"};
    return std::ranges::count(languages, locale.substr(0, locale.find_first_of("_.@"))) > 0;
}

std::vector<std::string> filterCommand(std::string_view line, const Environment& environment) {
    std::vector<std::string> words;
    for (const std::string_view word : base::split(line, ' ')) {
        if (!word.empty()) {
            words.emplace_back(word);
        }
    }
    if (words.empty()) {
        return {};
    }
    const auto path = environment.findProgram(words.front());
    if (!path) {
        base::warn(fmt::format("cannot run the locale filter \"{}\"; using iconv", words.front()));
        return {};
    }
    words.front() = *path;
    return words;
}

} // namespace

Encoding chooseEncoding(const config::ProcessSettings& settings, const Environment& environment) {
    Encoding encoding{.utf8 = true, .locale = localeName(environment)};
    const std::string mode = base::toLower(settings.locale);
    const std::optional<bool> follow =
        mode == "checkfont" || mode == "auto" ? true : config::parseBoolean(mode);
    const bool medium = mode == "medium" || mode.empty();
    const bool named = !follow && !medium;
    const bool utf8Asked = settings.utf8 == Utf8Mode::on || settings.utf8 == Utf8Mode::always;
    std::string charset = named ? settings.locale : charsetOf(encoding.locale);

    if (follow == false || (medium && !namesUtf8(charset) && !needsConversion(encoding.locale))) {
        const bool implied = settings.utf8 == Utf8Mode::byLocale && namesUtf8(charset);
        encoding.utf8 = utf8Asked || implied;
        encoding.switchable =
            settings.utf8 != Utf8Mode::always &&
            (implied || settings.wideChars || settings.utf8 != Utf8Mode::byLocale);
        return encoding;
    }
    if (charset.empty()) {
        charset = utf8Asked ? "UTF-8" : "ISO-8859-1";
    }
    if (namesUtf8(charset)) {
        // As in xterm, +u8 prevails over a UTF-8 locale unless the locale resource insists on it.
        encoding.utf8 = !(medium && settings.utf8 == Utf8Mode::off);
        encoding.switchable = settings.utf8 != Utf8Mode::always;
        return encoding;
    }

    encoding.filter = filterCommand(settings.localeFilter, environment);
    if (!encoding.filter.empty()) {
        if (named) {
            encoding.filter.insert(encoding.filter.end(), {"-encoding", charset});
        }
    } else if (Transcoder::open(charset)) {
        encoding.charset = charset;
    } else {
        base::warn(fmt::format(
            "unknown encoding \"{}\" (\"iconv -l\" lists the known ones); using UTF-8", charset));
    }
    return encoding;
}

} // namespace glass::io
