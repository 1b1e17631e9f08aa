#pragma once

#include "grid/buffer.hpp"
#include "grid/point.hpp"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace glass::app {

/// dabbrev-expand: completes the word before the cursor from the words before that, nearest first.
class WordCompleter {
public:
    /// What to type for the next completion.
    struct Step {
        /// The characters of the last completion, which go first.
        std::size_t erasures = 0;
        std::string text;
        /// Whether there was none left, so that the search has gone round or found nothing.
        bool exhausted = false;
    };

    /// Takes the word that ends at `cursor` as the one to complete.
    WordCompleter(const grid::Buffer& buffer, grid::Point cursor);

    Step next();

private:
    /// Reads the line that ends at `unread_`.
    void readLine();
    std::optional<std::string> earlierCompletion();

    const grid::Buffer& buffer_;
    grid::Point cursor_;
    std::string stem_;
    std::string completion_;
    /// The text before this point has not been searched yet, nor have `words_`.
    grid::Point unread_;
    std::vector<std::string> words_;
};

} // namespace glass::app
