#pragma once

#include "config/preprocessor/tokens.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

namespace glass::config {

/// The macros of one resource file and of those that it includes. Mistakes are thrown as
/// PreprocessingError.
class Macros {
public:
    /// Where a macro is replaced.
    enum class Scope { everywhere, conditionsOnly };

    /// Takes what follows "#define".
    void define(Tokens definition, Scope scope = Scope::everywhere);
    void undefine(const std::string& name);
    [[nodiscard]] bool isDefined(const std::string& name) const { return macros_.contains(name); }
    [[nodiscard]] std::size_t count() const { return macros_.size(); }

    /// Expands the macros in a text. Returns nothing if the tokens end in the middle of a macro's
    /// arguments.
    std::optional<Tokens> expandText(Tokens tokens);
    /// Expands the macros in a condition, and evaluates the "defined" operator.
    Tokens expandCondition(const Tokens& tokens);

private:
    struct Macro {
        Tokens body;
        /// The last is __VA_ARGS__ if any number of arguments may follow.
        std::optional<std::vector<std::string>> parameters;
        Scope scope;
    };
    class Expansion;

    /// Counts work against a limit, since a few short macros can stand for gigabytes.
    void charge(const Token& token);

    std::unordered_map<std::string, Macro> macros_;
    std::size_t work_ = 0;
};

} // namespace glass::config
