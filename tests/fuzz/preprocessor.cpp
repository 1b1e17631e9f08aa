#include "config/preprocessor/preprocessor.hpp"

#include "config/sources/resource_text.hpp"
#include "input.hpp"
#include "targets.hpp"

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::fuzz {

/// The bytes are a resource file. The first file that it includes is the same again.
void fuzzPreprocessor(std::string_view bytes) {
    using Kind = config::Statement::Kind;
    const std::string text = config::withPlainLines(bytes);
    const auto lines = std::ranges::count(text, '\n') + 1;
    config::Preprocessor preprocessor;
    std::vector<config::Statement> statements;
    std::size_t size = 0;
    bool included = false;
    config::Preprocessor::Receiver receive = [&](config::Statement statement) {
        require(statement.line >= 1 && statement.line <= lines, "a statement is on a line");
        require(statement.kind == Kind::malformed || !statement.subject.empty(),
                "a statement has a pattern, a file or a message");
        size += statement.subject.size() + statement.value.size();
        if (statement.kind == Kind::include && !std::exchange(included, true)) {
            preprocessor.read(bytes, receive);
        }
        statements.push_back(std::move(statement));
    };
    preprocessor.read(bytes, receive);
    require(size <= (4 << 20) + 100 * text.size(), "the result is bounded");

    const bool isPlain = text.find_first_of("#/!") == std::string::npos;
    require(!isPlain || statements == config::parseResourceText(bytes),
            "a file without directives and comments is read as Xlib would read it");
}

} // namespace glass::fuzz
