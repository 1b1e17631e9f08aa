#include "config/preprocessor/preprocessor.hpp"

#include "base/strings.hpp"
#include "config/preprocessor/comments.hpp"
#include "config/preprocessor/condition.hpp"
#include "config/preprocessor/directive.hpp"
#include "config/preprocessor/tokens.hpp"
#include "config/suggestion.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <optional>
#include <string>
#include <vector>

namespace glass::config {
namespace {

/// The length is limited because a token takes many times the memory of its text.
constexpr std::size_t longestPreprocessedLine = 1 << 18;
constexpr int mostLinesOfArguments = 20;

Tokens tokensOfLine(std::string_view line) {
    if (line.size() > longestPreprocessedLine) {
        throw PreprocessingError("the line is too long for the preprocessor");
    }
    return tokenise(line);
}

} // namespace

/// The reading of one file. Conditions do not reach from one file into another.
class Preprocessor::File {
public:
    File(Preprocessor& owner, std::string_view text, const Receiver& receive)
        : owner_(owner), macros_(owner.macros_), receive_(receive), survey_(text), lines_(text),
          lastCloser_(text.rfind("*/")), size_(text.size()) {}

    void read() {
        if (survey_.usesPreprocessor()) {
            owner_.activate();
        }
        while (!lines_.atEnd()) {
            number_ = lines_.number();
            try {
                readLine();
            } catch (const PreprocessingError& error) {
                say(Statement::Kind::error, error.what());
            }
        }
        for (const Conditional& open : conditionals_) {
            number_ = open.line;
            say(open.isReading ? Statement::Kind::remark : Statement::Kind::error,
                "this condition has no #endif, so it covers the rest of the file");
        }
    }

private:
    /// An #if whose #endif has not come yet.
    struct Conditional {
        int line;
        bool isReading = false;
        /// Whether no later branch is to be read.
        bool isDecided = false;
    };

    [[nodiscard]] bool isReading() const {
        return conditionals_.empty() || conditionals_.back().isReading;
    }

    void say(Statement::Kind kind, std::string subject) const {
        receive_({kind, number_, std::move(subject), {}});
    }

    void readLine() {
        const std::string_view start = lines_.peek();
        if (start.empty() || start.starts_with('!') || start.starts_with("//")) {
            lines_.skipComment();
        } else if (start.starts_with("/*")) {
            skipBlockComment();
        } else if (const std::optional<Directive> directive = directiveIn(start)) {
            if (survey_.isMeant(*directive)) {
                obey(directive->name);
            } else {
                remarkOnSpelling(*directive);
                lines_.skipLine();
            }
        } else if (!owner_.active_) {
            receive_(parseStatement(lines_.takeContinued(), number_));
        } else if (std::string line = takeWithoutComments(lines_); isReading()) {
            readText(std::move(line));
        }
    }

    void skipBlockComment() {
        const std::string_view rest = lines_.rest();
        const std::size_t inside = rest.find("/*") + 2;
        if (lastCloser_ != std::string_view::npos && lastCloser_ >= size_ - rest.size() + inside) {
            lines_.skipBytes(rest.find("*/", inside) + 2);
        } else {
            say(Statement::Kind::remark, "this comment has no */, so it ends with its line");
            lines_.skipLine();
        }
    }

    void remarkOnSpelling(const Directive& directive) const {
        if (directive.isSpaced || !isReading() || directive.rest.starts_with(':')) {
            return;
        }
        const std::string_view near =
            directive.name == "elseif"
                ? "elif"
                : closestWord(directive.name, base::split(directiveNames, ' '));
        // A capitalised word, as in "#Define the colours", starts a sentence and is not a misspelt
        // directive.
        if (!near.empty() && near != directive.name && directive.name != base::capitalised(near)) {
            say(Statement::Kind::remark,
                fmt::format("#{} is skipped as a comment; did you mean #{}?", directive.name,
                            near));
        }
    }

    void readText(std::string line) {
        // A macro's arguments may take several lines. If they never end, only the first line is
        // lost.
        ResourceLines ahead = lines_;
        std::optional<Tokens> tokens = macros_.expandText(tokensOfLine(line));
        for (int count = 1; !tokens; ++count) {
            if (count == mostLinesOfArguments || ahead.atEnd()) {
                throw PreprocessingError("the arguments of a macro lack their )");
            }
            line += " " + takeWithoutComments(ahead);
            tokens = macros_.expandText(tokensOfLine(line));
        }
        lines_ = ahead;
        if (const std::string text = spell(*tokens); !text.empty() && !text.starts_with('!')) {
            receive_(parseStatement(text, number_));
        }
    }

    void obey(std::string_view name) {
        const std::string line = takeWithoutComments(lines_);
        const std::string_view rest = base::trim(std::string_view(line).substr(
            std::min(line.find(name), line.size() - name.size()) + name.size()));
        if (name.starts_with("if")) {
            conditionals_.push_back({number_, false, !isReading()});
            startBranch(name, rest);
        } else if (name == "elif" || name == "else" || name == "endif") {
            if (conditionals_.empty()) {
                say(Statement::Kind::remark, fmt::format("this #{} has no #if", name));
            } else if (name == "endif") {
                conditionals_.pop_back();
            } else {
                startBranch(name, rest);
            }
        } else if (!isReading()) {
            return;
        } else if (name == "define") {
            macros_.define(tokensOfLine(rest));
        } else if (name == "undef") {
            macros_.undefine(macroNameIn(name, rest));
        } else if (name == "include") {
            include(rest);
        } else {
            say(Statement::Kind::error, fmt::format("#error {}", escapeResourceValue(rest)));
        }
    }

    static std::string macroNameIn(std::string_view directive, std::string_view rest) {
        const std::string_view name = leadingName(withoutPadding(rest));
        if (name.empty()) {
            throw PreprocessingError(fmt::format("#{} needs the name of a macro", directive));
        }
        return std::string(name);
    }

    /// A condition that is in error counts as false.
    void startBranch(std::string_view name, std::string_view rest) {
        Conditional& conditional = conditionals_.back();
        conditional.isReading = false;
        if (conditional.isDecided) {
            return;
        }
        if (name == "ifdef" || name == "ifndef") {
            conditional.isReading = macros_.isDefined(macroNameIn(name, rest)) == (name == "ifdef");
        } else {
            conditional.isReading =
                name == "else" || conditionHolds(macros_.expandCondition(tokensOfLine(rest)));
        }
        conditional.isDecided = conditional.isReading;
    }

    void include(std::string_view rest) {
        std::string target(rest);
        if (!leadingName(rest).empty()) {
            target = spell(macros_.expandText(tokensOfLine(rest)).value_or(Tokens()));
        }
        // cpp looks for <file> only among the C headers, unless the path is absolute.
        const char closer = target.starts_with('"') ? '"' : target.starts_with("</") ? '>' : '\0';
        const std::string path = closer != '\0' ? target.substr(1, target.find(closer, 1) - 1) : "";
        if (path.empty()) {
            say(Statement::Kind::remark, "#include needs a file's name in double quotes");
        } else {
            say(Statement::Kind::include, path);
        }
    }

    Preprocessor& owner_;
    Macros& macros_;
    const Receiver& receive_;
    DirectiveSurvey survey_;
    ResourceLines lines_;
    /// Where the last "*/" is in the text, so that no unclosed comment is searched to the end.
    std::size_t lastCloser_;
    std::size_t size_;
    std::vector<Conditional> conditionals_;
    /// The line on which the present statement starts.
    int number_ = 0;
};

void Preprocessor::activate() {
    if (std::exchange(active_, true)) {
        return;
    }
    for (const Symbol& symbol : predefinedSymbols(display_)) {
        macros_.define(tokenise(symbol.name + " " + symbol.value));
    }
    // cpp would turn "termName: linux" into "termName: 1".
    for (const std::string name : {"linux", "unix", "__linux__", "__unix__", "__STDC__"}) {
        macros_.define(tokenise(name + " 1"), Macros::Scope::conditionsOnly);
    }
}

void Preprocessor::read(std::string_view bytes, const Receiver& receive) {
    const std::string text = withPlainLines(bytes);
    File(*this, text, receive).read();
}

} // namespace glass::config
