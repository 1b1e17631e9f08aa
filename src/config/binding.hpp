#pragma once

#include "base/colour.hpp"

#include <bitset>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace glass::config {

/// The values that one setting accepts, out of all those that its syntax can express.
struct Domain {
    double lowest = 0;
    double highest = 0;
    std::string_view words = {};
    /// Whether a real number beyond the range is brought within it, and not refused.
    bool clamps = false;
};

/// Ties the text of a resource to a variable. The type is trivial, so that long tables are cheap to
/// build.
struct Binding {
    struct Operations {
        bool (*read)(const Binding&, std::string_view, base::ColourNames&);
        std::string (*print)(const Binding&);
        std::string (*allowed)(const Domain&);
        /// Whether blanks and quotes around the text belong to the value.
        bool verbatim;
    };

    void* variable;
    const Operations* operations;
    Domain domain;

    /// Changes nothing and returns false if the text is not allowed.
    bool read(std::string_view text, base::ColourNames& colours) const;
    /// The value, spelt so that it can be read again; empty if it is unset.
    [[nodiscard]] std::string print() const { return operations->print(*this); }
    /// A phrase such as "a whole number from 0 to 9".
    [[nodiscard]] std::string allowed() const { return operations->allowed(domain); }
    /// Call this after read(). Returns whether the stored number differs from what the text says.
    [[nodiscard]] bool isApproximate(std::string_view text) const;
    /// The usual spelling of each value of a keyword; none for other kinds.
    [[nodiscard]] std::vector<std::string_view> keywords() const;
};

/// True, on, yes or 1, and their opposites, in any case.
std::optional<bool> parseBoolean(std::string_view text);

/// The parsers and printers for each kind of value. Tables use the functions that follow this
/// namespace.
namespace syntax {

struct Boolean {
    using Value = bool;
    static std::optional<Value> parse(std::string_view, const Domain&, base::ColourNames&);
    static std::string print(Value, const Domain&);
    static std::string allowed(const Domain&);
};

struct Integer {
    using Value = std::int64_t;
    static std::optional<Value> parse(std::string_view, const Domain&, base::ColourNames&);
    static std::string print(Value, const Domain&);
    static std::string allowed(const Domain&);
};

struct Real {
    using Value = double;
    static std::optional<Value> parse(std::string_view, const Domain&, base::ColourNames&);
    static std::string print(Value, const Domain&);
    static std::string allowed(const Domain&);
};

struct Text {
    using Value = std::string;
    static std::optional<Value> parse(std::string_view, const Domain&, base::ColourNames&);
    static std::string print(const Value&, const Domain&);
    static std::string allowed(const Domain&);
};

struct Verbatim : Text {};

struct Keyword {
    using Value = int;
    static std::optional<Value> parse(std::string_view, const Domain&, base::ColourNames&);
    static std::string print(Value, const Domain&);
    static std::string allowed(const Domain&);
};

struct Colour {
    using Value = base::Rgb;
    static std::optional<Value> parse(std::string_view, const Domain&, base::ColourNames&);
    static std::string print(Value, const Domain&);
    static std::string allowed(const Domain&);
};

struct Features {
    using Value = std::uint64_t;
    static std::optional<Value> parse(std::string_view, const Domain&, base::ColourNames&);
    static std::string print(Value, const Domain&);
    static std::string allowed(const Domain&);
};

template <auto parser, auto printer>
struct Custom {
    using Value = typename decltype(parser(std::string_view{}))::value_type;
    static std::optional<Value> parse(std::string_view text, const Domain&, base::ColourNames&) {
        return parser(text);
    }
    static std::string print(const Value& value, const Domain&) { return printer(value); }
    static std::string allowed(const Domain& domain) { return std::string(domain.words); }
};

/// How a variable of some type holds a parsed value.
template <class Variable>
struct Holder {
    template <class Value>
    static void store(Variable& variable, Value value) {
        variable = static_cast<Variable>(std::move(value));
    }
    template <class Value>
    static std::optional<Value> load(const Variable& variable) {
        return static_cast<Value>(variable);
    }
};

template <class Inner>
struct Holder<std::optional<Inner>> {
    template <class Value>
    static void store(std::optional<Inner>& variable, Value value) {
        variable = static_cast<Inner>(std::move(value));
    }
    template <class Value>
    static std::optional<Value> load(const std::optional<Inner>& variable) {
        return variable ? Holder<Inner>::template load<Value>(*variable) : std::nullopt;
    }
};

template <std::size_t size>
struct Holder<std::bitset<size>> {
    static_assert(size <= 64);
    static void store(std::bitset<size>& variable, std::uint64_t value) { variable = value; }
    template <class Value>
    static std::optional<Value> load(const std::bitset<size>& variable) {
        return variable.to_ullong();
    }
};

template <class Syntax, class Variable>
inline constexpr Binding::Operations operations{
    [](const Binding& binding, std::string_view text, base::ColourNames& colours) {
        auto value = Syntax::parse(text, binding.domain, colours);
        if (value) {
            Holder<Variable>::store(*static_cast<Variable*>(binding.variable), std::move(*value));
        }
        return value.has_value();
    },
    [](const Binding& binding) {
        const auto value = Holder<Variable>::template load<typename Syntax::Value>(
            *static_cast<const Variable*>(binding.variable));
        return value ? Syntax::print(*value, binding.domain) : std::string();
    },
    Syntax::allowed, std::is_same_v<Syntax, Verbatim>};

template <class Syntax, class Variable>
Binding tie(Variable& variable, Domain domain = {}) {
    return {&variable, &operations<Syntax, Variable>, domain};
}

} // namespace syntax

// Each of these also takes a std::optional, which stays empty unless the user or the profile gives
// a value.

template <class Variable>
Binding boolean(Variable& variable) {
    return syntax::tie<syntax::Boolean>(variable);
}

template <class Variable>
Binding integer(Variable& variable, int lowest = 0, int highest = std::numeric_limits<int>::max()) {
    return syntax::tie<syntax::Integer>(
        variable, {static_cast<double>(lowest), static_cast<double>(highest)});
}

/// As in xterm, whatever follows the number is overlooked, so "20pt" is 20.
template <class Variable>
Binding real(Variable& variable, double lowest, double highest) {
    return syntax::tie<syntax::Real>(variable, {lowest, highest});
}

/// Like real(), but a number outside the range is replaced by the nearest limit.
template <class Variable>
Binding clampedReal(Variable& variable, double lowest, double highest) {
    return syntax::tie<syntax::Real>(variable, {lowest, highest, {}, true});
}

/// A name, such as a font's or a file's: blanks and a pair of quotes around it are dropped.
template <class Variable>
Binding string(Variable& variable) {
    return syntax::tie<syntax::Text>(variable);
}

/// A text that is taken as it stands, such as a title, a command or a translation table.
template <class Variable>
Binding verbatim(Variable& variable) {
    return syntax::tie<syntax::Verbatim>(variable);
}

/// An enumeration or int, by words in the order of its values: "false true always|force never".
/// Case is ignored, "|" gives aliases, "word=4" skips to a value, each value's number is allowed
/// too, and "false" and "true" stand for every spelling of a boolean.
template <class Variable>
Binding keyword(Variable& variable, std::string_view words) {
    return syntax::tie<syntax::Keyword>(variable, {.words = words});
}

Binding colour(base::Rgb& variable);
/// A colour that defaults to another while it is unset. XtDefaultForeground and XtDefaultBackground
/// unset it.
Binding colour(std::optional<base::Rgb>& variable);

/// A list such as "Get*,~GetColor,20", into a std::bitset or an unsigned integer. The words name
/// the bits from 0, and "|" gives aliases, which several bits may share: "NUL|C0 LF|NL|C0 Push|22".
template <class Variable>
Binding features(Variable& variable, std::string_view words) {
    return syntax::tie<syntax::Features>(variable, {.words = words});
}

/// A value with its own syntax. It needs `std::optional<T> parser(std::string_view)` and
/// `std::string printer(const T&)`.
template <auto parser, auto printer, class Variable>
Binding custom(Variable& variable, std::string_view allowed) {
    return syntax::tie<syntax::Custom<parser, printer>>(variable, {.words = allowed});
}

} // namespace glass::config
