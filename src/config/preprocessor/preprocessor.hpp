#pragma once

#include "config/preprocessor/macros.hpp"
#include "config/preprocessor/symbols.hpp"
#include "config/sources/resource_text.hpp"

#include <cstddef>
#include <functional>
#include <string_view>
#include <utility>

namespace glass::config {

/// Does for one resource file, and for those that it includes, what xrdb has cpp do. It opens no
/// file and runs no program.
///
/// A file that shows no sign of being written for cpp is read as Xlib would read it. In any file,
/// a line that starts with "!" is skipped whole, and "linux" and "unix" are macros only in
/// conditions.
class Preprocessor {
public:
    /// For a statement that includes a file, this calls `read` again with that file's bytes.
    using Receiver = std::function<void(Statement)>;

    explicit Preprocessor(SymbolSource display = {}) : display_(std::move(display)) {}

    /// Treats all that is read from now on as written for cpp, as ~/.Xresources is.
    void activate();
    void read(std::string_view bytes, const Receiver& receive);

    /// A file can safely include itself only if this has grown, since a guard may then stop it.
    [[nodiscard]] std::size_t macroCount() const { return macros_.count(); }

private:
    class File;

    SymbolSource display_;
    Macros macros_;
    bool active_ = false;
};

} // namespace glass::config
