#include "config/preprocessor/macros.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <iterator>
#include <span>
#include <string_view>
#include <utility>

namespace glass::config {
namespace {

/// A scheme of 256 colours takes about a twentieth of this.
constexpr std::size_t mostMacroWork = 1 << 20;
constexpr std::size_t deepestMacroNesting = 100;
constexpr std::size_t mostMacroParameters = 127;
constexpr std::string_view remainingArguments = "__VA_ARGS__";

/// Reads "(a, b)" from `at`, and leaves `at` after it.
std::vector<std::string> readParameters(const Tokens& tokens, std::size_t& at) {
    std::vector<std::string> names;
    if (++at < tokens.size() && tokens[at].text == ")") {
        ++at;
        return names;
    }
    for (; at + 1 < tokens.size() && names.size() < mostMacroParameters; at += 2) {
        const bool isEllipsis = tokens[at].text == "...";
        if (tokens[at].kind != Token::Kind::name && !isEllipsis) {
            break;
        }
        names.emplace_back(isEllipsis ? remainingArguments : tokens[at].text);
        if (tokens[at + 1].text == ")") {
            at += 2;
            return names;
        }
        if (tokens[at + 1].text != "," || isEllipsis) {
            break;
        }
    }
    throw PreprocessingError(
        fmt::format("the parameters of {} must be names, as in (a, b)", tokens.front().text));
}

void collapseBlanks(Tokens& tokens) {
    for (Token& token : tokens) {
        token.space = token.space.empty() || &token == tokens.data() ? "" : " ";
    }
}

/// What "#parameter" stands for.
Token quotedArgument(const Tokens& argument) {
    std::string text = "\"";
    for (const Token& token : argument) {
        text += token.space;
        for (const char c : token.text) {
            const bool escaped = token.kind == Token::Kind::literal && (c == '"' || c == '\\');
            text.append(escaped ? 1 : 0, '\\').push_back(c);
        }
    }
    return {Token::Kind::literal, text + '"'};
}

} // namespace

/// The replacement of macros in one line.
class Macros::Expansion {
public:
    Expansion(Macros& owner, bool inCondition) : owner_(owner), inCondition_(inCondition) {}

    /// `pending` is used as a stack, so that a replacement is scanned before the rest of the line.
    std::optional<Tokens> expand(Tokens pending) {
        std::ranges::reverse(pending);
        Tokens result;
        while (std::optional<Token> token = take(pending)) {
            const Macro* macro = token->isFinal ? nullptr : macroNamed(*token);
            if (macro == nullptr || (macro->parameters && !startsArguments(pending))) {
                result.push_back(std::move(*token));
                continue;
            }
            std::vector<Tokens> arguments;
            if (macro->parameters && !takeArguments(*token, *macro, pending, arguments)) {
                return std::nullopt;
            }
            if (active_.size() + ++argumentDepth_ > deepestMacroNesting) {
                throw PreprocessingError("macros are nested too deeply");
            }
            Tokens replacement = replacementOf(*macro, arguments);
            --argumentDepth_;
            active_.push_back(macro);
            pending.push_back({Token::Kind::endOfMacro, {}});
            std::move(replacement.rbegin(), replacement.rend(), std::back_inserter(pending));
            if (Token* first = peek(pending)) {
                first->space = first->space.empty() ? token->space : first->space;
                first->followsSeam = true;
            }
        }
        return result;
    }

private:
    [[nodiscard]] const Macro* macroNamed(const Token& token) const {
        if (token.kind != Token::Kind::name) {
            return nullptr;
        }
        const auto found = owner_.macros_.find(token.text);
        return found != owner_.macros_.end() &&
                       (inCondition_ || found->second.scope == Scope::everywhere)
                   ? &found->second
                   : nullptr;
    }

    static Token* peek(Tokens& pending) {
        const auto found = std::find_if(pending.rbegin(), pending.rend(), [](const Token& token) {
            return token.kind != Token::Kind::endOfMacro;
        });
        return found != pending.rend() ? &*found : nullptr;
    }

    static bool startsArguments(Tokens& pending) {
        const Token* next = peek(pending);
        return next != nullptr && next->text == "(";
    }

    std::optional<Token> take(Tokens& pending) {
        bool leftMacro = false;
        while (!pending.empty() && pending.back().kind == Token::Kind::endOfMacro) {
            pending.pop_back();
            active_.pop_back();
            leftMacro = true;
        }
        if (pending.empty()) {
            return std::nullopt;
        }
        Token token = std::move(pending.back());
        pending.pop_back();
        token.followsSeam |= leftMacro;
        token.isFinal |= !active_.empty() && std::ranges::count(active_, macroNamed(token)) > 0;
        return token;
    }

    /// Returns false if the closing parenthesis is missing.
    bool takeArguments(const Token& name, const Macro& macro, Tokens& pending,
                       std::vector<Tokens>& arguments) {
        const std::vector<std::string>& parameters = *macro.parameters;
        const bool takesAny = !parameters.empty() && parameters.back() == remainingArguments;
        take(pending);
        arguments.emplace_back();
        for (int depth = 0;;) {
            std::optional<Token> token = take(pending);
            if (!token) {
                return false;
            }
            owner_.charge(*token);
            depth += token->text == "(" ? 1 : token->text == ")" ? -1 : 0;
            if (depth < 0) {
                break;
            }
            if (depth == 0 && token->text == "," &&
                !(takesAny && arguments.size() == parameters.size())) {
                arguments.emplace_back();
            } else {
                arguments.back().push_back(std::move(*token));
            }
        }
        if ((parameters.empty() && arguments.size() == 1 && arguments.front().empty()) ||
            (takesAny && arguments.size() + 1 == parameters.size())) {
            arguments.resize(parameters.size());
        }
        if (arguments.size() != parameters.size()) {
            throw PreprocessingError(fmt::format("the macro {} has {} parameters, but is given {}",
                                                 name.text, parameters.size(), arguments.size()));
        }
        std::ranges::for_each(arguments, collapseBlanks);
        return true;
    }

    static const Tokens* argumentFor(const Token& token, const Macro& macro,
                                     const std::vector<Tokens>& arguments) {
        for (std::size_t index = 0; index < arguments.size(); ++index) {
            if ((*macro.parameters)[index] == token.text) {
                return &arguments[index];
            }
        }
        return nullptr;
    }

    Tokens expandArgument(const Tokens& argument) {
        for (const Token& token : argument) {
            owner_.charge(token);
        }
        std::optional<Tokens> expanded = expand(argument);
        if (!expanded) {
            throw PreprocessingError("the arguments of a macro lack their )");
        }
        return std::move(*expanded);
    }

    /// The body with the arguments in it, and with "#" and "##" carried out.
    Tokens replacementOf(const Macro& macro, const std::vector<Tokens>& arguments) {
        const Tokens& body = macro.body;
        const auto isPaste = [&body](std::size_t at) {
            return at > 0 && at + 1 < body.size() && body[at].text == "##";
        };
        Tokens result;
        std::string space;
        bool afterArgument = false;
        bool hasLeftOperand = false;
        for (std::size_t at = 0; at < body.size(); ++at) {
            owner_.charge(body[at]);
            if (isPaste(at)) {
                continue;
            }
            const bool pasted = at > 0 && isPaste(at - 1);
            space = space.empty() && !pasted ? body[at].space : space;
            const bool quotes = body[at].text == "#" && at + 1 < body.size() &&
                                argumentFor(body[at + 1], macro, arguments) != nullptr;
            const Tokens* argument = argumentFor(body[quotes ? ++at : at], macro, arguments);
            Tokens piece = argument == nullptr         ? Tokens{body[at]}
                           : quotes                    ? Tokens{quotedArgument(*argument)}
                           : pasted || isPaste(at + 1) ? *argument
                                                       : expandArgument(*argument);
            const bool isEmpty = piece.empty();
            if (!isEmpty && pasted && hasLeftOperand) {
                paste(result, piece);
            } else if (!isEmpty) {
                piece.front().space = std::exchange(space, {});
                piece.front().followsSeam = afterArgument || argument != nullptr;
            }
            for (Token& token : piece) {
                owner_.charge(token);
                result.push_back(std::move(token));
            }
            hasLeftOperand = !isEmpty || (pasted && hasLeftOperand);
            afterArgument = argument != nullptr;
        }
        return result;
    }

    /// Carries out "##": removes the last token of `left` and joins it to the first token of
    /// `right`.
    static void paste(Tokens& left, Tokens& right) {
        Tokens joined = tokenise(left.back().text + right.front().text);
        joined.front().space = left.back().space;
        joined.front().followsSeam = left.back().followsSeam;
        left.pop_back();
        right.insert(right.erase(right.begin()), joined.begin(), joined.end());
    }

    Macros& owner_;
    bool inCondition_;
    /// The macros whose replacements are being scanned, from the outermost.
    std::vector<const Macro*> active_;
    std::size_t argumentDepth_ = 0;
};

void Macros::charge(const Token& token) {
    constexpr std::size_t overhead = 4;
    work_ += overhead + token.text.size();
    if (work_ > mostMacroWork) {
        throw PreprocessingError("the file's macros stand for too much text");
    }
}

void Macros::define(Tokens definition, Scope scope) {
    if (definition.empty() || definition.front().kind != Token::Kind::name) {
        throw PreprocessingError("#define needs a name that starts with a letter or _");
    }
    Macro macro{{}, std::nullopt, scope};
    std::size_t at = 1;
    if (definition.size() > 1 && definition[1].text == "(" && definition[1].space.empty()) {
        macro.parameters = readParameters(definition, at);
    }
    for (const Token& token : definition) {
        charge(token);
    }
    macro.body.assign(definition.begin() + static_cast<std::ptrdiff_t>(at), definition.end());
    collapseBlanks(macro.body);
    macros_.insert_or_assign(std::move(definition.front().text), std::move(macro));
}

void Macros::undefine(const std::string& name) {
    macros_.erase(name);
}

std::optional<Tokens> Macros::expandText(Tokens tokens) {
    return Expansion(*this, false).expand(std::move(tokens));
}

Tokens Macros::expandCondition(const Tokens& tokens) {
    Tokens answered;
    for (std::size_t at = 0; at < tokens.size(); ++at) {
        if (tokens[at].text != "defined") {
            answered.push_back(tokens[at]);
            continue;
        }
        const std::span<const Token> rest = std::span(tokens).subspan(at + 1);
        const bool enclosed = rest.size() >= 3 && rest[0].text == "(" && rest[2].text == ")";
        if (rest.empty() || rest[enclosed ? 1 : 0].kind != Token::Kind::name) {
            throw PreprocessingError("\"defined\" needs the name of a macro");
        }
        answered.push_back(
            {Token::Kind::number, isDefined(rest[enclosed ? 1 : 0].text) ? "1" : "0"});
        at += enclosed ? 3 : 1;
    }
    std::optional<Tokens> expanded = Expansion(*this, true).expand(std::move(answered));
    if (!expanded) {
        throw PreprocessingError("the arguments of a macro lack their )");
    }
    return std::move(*expanded);
}

} // namespace glass::config
