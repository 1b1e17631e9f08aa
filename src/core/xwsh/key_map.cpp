#include "xwsh/key_map.hpp"

#include "base/diagnostics.hpp"
#include "base/strings.hpp"
#include "input/keysyms.hpp"

#include <algorithm>
#include <charconv>
#include <cstddef>
#include <fmt/format.h>
#include <system_error>
#include <utility>

namespace glass::xwsh {
namespace {

constexpr Function internalFunctions[] = {
    {"send", "insert-selection", "PRIMARY"},
    {"up-line", "scroll-back", "1,line"},
    {"down-line", "scroll-forw", "1,line"},
    {"up-page", "scroll-back", "1,page"},
    {"down-page", "scroll-forw", "1,page"},
    {"home", "scroll-to", "begin"},
    {"end", "scroll-to", "end"},
    {"push", "lower-window", ""},
    {"pop", "raise-window", ""},
    {"toggle-redirect", "set-redirect", "toggle"},
};

constexpr std::pair<std::string_view, int> modifierNames[] = {
    {"shift", Chord::shift}, {"control", Chord::control}, {"ctrl", Chord::control},
    {"alt", Chord::alt},     {"any", Chord::any},         {"none", 0}};

constexpr std::pair<std::string_view, Mapping::Target> targetNames[] = {
    {"send", Mapping::Target::send},
    {"func", Mapping::Target::func},
    {"rebind", Mapping::Target::rebind},
    {"unbind", Mapping::Target::unbind}};

template <class Value, std::size_t size>
Value valueNamed(std::string_view word, const std::pair<std::string_view, Value> (&names)[size],
                 std::string_view choices) {
    for (const auto& [name, value] : names) {
        if (base::equalsIgnoringCase(word, name)) {
            return value;
        }
    }
    throw base::Failure(fmt::format("\"{}\" is not {}", word, choices));
}

/// Reads statements; each method throws base::Failure at a mistake.
class StatementReader {
public:
    StatementReader(std::string_view text, KeyMapSource source) : rest_(text), source_(source) {}

    /// Passes over blanks and comments, and returns whether a statement follows.
    bool findStatement() {
        for (skip(" \t\r\n;"); rest_.starts_with('#') || rest_.starts_with('!'); skip(" \t\r\n;")) {
            takeUntil("\n");
        }
        return !rest_.empty();
    }

    Mapping readStatement() {
        Mapping mapping;
        const std::string_view key = takeWord();
        mapping.chord.keysym = input::keysymNamed(key);
        if (mapping.chord.keysym == 0) {
            throw base::Failure(fmt::format("\"{}\" is not the name of a keysym", key));
        }
        expect('(');
        for (skip(" \t"); !rest_.empty() && !isNext("):;\n"); skip(" \t,+|")) {
            mapping.chord.modifiers |=
                valueNamed(takeWord(), modifierNames, "Shift, Control, Alt or any");
        }
        mapping.chord.modifiers = std::min<int>(mapping.chord.modifiers, Chord::any);
        expect(')');
        expect(':');
        mapping.target = valueNamed(takeWord(), targetNames, "send, func, rebind or unbind");
        expect('(');
        mapping.text = unescape(takeString());
        expect(')');
        if (mapping.target == Mapping::Target::func && findFunction(mapping.text) == nullptr) {
            std::string names;
            for (const Function& function : internalFunctions) {
                names.append(names.empty() ? "" : ", ").append(function.name);
            }
            throw base::Failure(
                fmt::format("there is no function \"{}\"; use one of {}", mapping.text, names));
        }
        return mapping;
    }

    /// A resource has all its statements on one line.
    void skipStatement() { takeUntil(source_ == KeyMapSource::file ? "\n" : ";\n"); }
    [[nodiscard]] int line() const { return line_; }

private:
    [[nodiscard]] bool isNext(std::string_view characters) const {
        return !rest_.empty() && characters.find(rest_.front()) != std::string_view::npos;
    }
    std::string_view take(std::size_t count) {
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(taken.size());
        line_ += static_cast<int>(std::ranges::count(taken, '\n'));
        return taken;
    }
    std::string_view takeUntil(std::string_view ends) { return take(rest_.find_first_of(ends)); }
    void skip(std::string_view characters) { take(rest_.find_first_not_of(characters)); }

    std::string_view takeWord() {
        skip(" \t");
        return isNext("\n") ? "" : take(rest_.find_first_of(" \t\r\n():;,+|", 1));
    }

    void expect(char wanted) {
        skip(" \t");
        if (!rest_.starts_with(wanted)) {
            throw base::Failure(fmt::format(
                "\"{}\" is missing; the form is keysym(modifiers): send(\"text\");", wanted));
        }
        take(1);
    }

    std::string_view takeString() {
        skip(" \t");
        if (isNext("'") || rest_.starts_with("\u201c") || rest_.starts_with("\u2018")) {
            throw base::Failure("a string goes between plain double quotes");
        }
        if (!rest_.starts_with('"')) {
            return base::trim(takeUntil(")\n"));
        }
        for (std::size_t end = 1; end < rest_.size(); end += rest_[end] == '\\' ? 2 : 1) {
            if (rest_[end] == '"') {
                return take(end + 1).substr(1, end - 1);
            }
            if (rest_[end] == '\n' && source_ == KeyMapSource::file) {
                break;
            }
        }
        throw base::Failure("the string has no closing quote");
    }

    std::string_view rest_;
    KeyMapSource source_;
    int line_ = 1;
};

/// Takes what follows a backslash, which is not empty, and returns the byte that it stands for.
char takeEscaped(std::string_view& text) {
    const bool hexadecimal = text.starts_with('x');
    const std::string_view digits = hexadecimal ? text.substr(1, 2) : text.substr(0, 3);
    unsigned value = 0;
    if (const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(),
                                                  value, hexadecimal ? 16 : 8);
        error == std::errc{}) {
        text.remove_prefix(end - text.data());
        return static_cast<char>(value);
    }
    const char letter = text.front();
    text.remove_prefix(1);
    const std::size_t place = std::string_view("abeEfnrtv").find(letter);
    return place == std::string_view::npos ? letter : "\a\b\033\033\f\n\r\t\v"[place];
}

} // namespace

KeyMap parseKeyMap(std::string_view text, KeyMapSource source, std::vector<KeyMapFault>& faults) {
    KeyMap map;
    for (StatementReader reader(text, source); reader.findStatement();) {
        try {
            map.push_back(reader.readStatement());
        } catch (const base::Failure& failure) {
            faults.push_back({reader.line(), failure.what()});
            reader.skipStatement();
        }
    }
    return map;
}

std::string unescape(std::string_view text) {
    std::string bytes;
    while (!text.empty()) {
        const char first = text.front();
        text.remove_prefix(1);
        bytes += first == '\\' && !text.empty() ? takeEscaped(text) : first;
    }
    return bytes;
}

const Function* findFunction(std::string_view name) {
    const auto* found = std::ranges::find(internalFunctions, name, &Function::name);
    return found == std::end(internalFunctions) ? nullptr : found;
}

} // namespace glass::xwsh
