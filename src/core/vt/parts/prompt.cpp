#include "vt/parts/prompt.hpp"

#include "base/strings.hpp"
#include "grid/screen.hpp"
#include "grid/shell_marks.hpp"

#include <algorithm>
#include <optional>

namespace glass::vt {
namespace {

/// Without marks, no more rows than this above the cursor's line are taken for a prompt.
constexpr int tallestGuessedPrompt = 8;

bool hasMark(const Page& page, int row, grid::RowMark mark) {
    return (page.screen().row(row).marks() & mark) != 0;
}

/// The nearest row from `row` up to `limit` that has the mark.
std::optional<int> markedRow(const Page& page, int row, int limit, grid::RowMark mark) {
    for (; row >= std::max(limit, 0); --row) {
        if (hasMark(page, row, mark)) {
            return row;
        }
    }
    return std::nullopt;
}

/// Returns the first row that the shell will draw again, or nothing if that is the cursor's line.
std::optional<int> redrawnFrom(const Page& page, const Shell& shell, int line) {
    // Output from a background job has moved the cursor away from the prompt.
    if (page.cursor.column == 0 && page.cursorRow().textEnd() == 0) {
        return std::nullopt;
    }
    if (shell.atPrompt) {
        constexpr auto anyPrompt =
            static_cast<grid::RowMark>(grid::promptMark | secondaryPromptMark);
        return shell.redraw == Shell::Redraw::all ? markedRow(page, line, 0, anyPrompt)
                                                  : std::nullopt;
    }
    // zsh clears the screen below, draws its prompt, and only then turns bracketed paste on.
    if (shell.promptCameFirst) {
        return markedRow(page, line, line - tallestGuessedPrompt, clearedMark);
    }
    // fish erases the rest of each line of its prompt; bash leaves all but the last alone.
    while (line > 0 && !hasMark(page, line, editorMark) && hasMark(page, line - 1, erasedMark)) {
        --line;
    }
    return line;
}

/// zsh and fish get to a new row by writing spaces past the margin, which would join the prompt to
/// the last line of output.
void separateFromOutput(Page& page, int promptRow) {
    if (promptRow == 0 || !page.screen().row(promptRow - 1).wrapped()) {
        return;
    }
    grid::Row& output = page.screen().row(promptRow - 1);
    int end = output.textEnd();
    while (end > 0 && output.at(end - 1).content == U' ') {
        --end;
    }
    if (end < output.textEnd()) {
        output.erase(end, output.columns(), output.fill());
    }
    output.setWrapped(false);
}

/// The value of the last "name=value" among options that semicolons separate.
std::optional<std::string_view> markOption(std::string_view options, std::string_view name) {
    std::optional<std::string_view> found;
    for (const std::string_view option : base::split(options, ';')) {
        if (const auto [key, value] = base::splitOnce(option, '='); key == name) {
            found = value;
        }
    }
    return found;
}

void notePrompt(bool newCommand, std::string_view options, Page& page, Shell& shell) {
    // Right-hand (r) and continuation (c) prompts are drawn with the one that they follow.
    const std::string_view kind = markOption(options, "k").value_or("i");
    const bool primary = kind != "s" && kind != "r" && kind != "c";
    if (primary || kind == "s") {
        page.cursorRow().addMarks(primary ? grid::promptMark : secondaryPromptMark);
        if (page.cursor.column == 0) {
            separateFromOutput(page, page.cursor.row);
        }
    }
    if (const auto redraw = markOption(options, "redraw"); redraw || (newCommand && primary)) {
        shell.redraw = redraw == "0"      ? Shell::Redraw::nothing
                       : redraw == "last" ? Shell::Redraw::lastLine
                                          : Shell::Redraw::all;
    }
}

} // namespace

void noteShellMark(std::string_view payload, Page& page, Shell& shell) {
    const auto [command, options] = base::splitOnce(payload, ';');
    if (command == "A" || command == "N" || command == "P") {
        notePrompt(command != "P", options, page, shell);
    } else if (command == "I") {
        page.cursorRow().addMarks(grid::lineInputMark);
    } else if (command == "C") {
        page.cursorRow().addMarks(grid::outputMark);
    } else if (command != "B" && command != "D") {
        if (command == "L" && page.cursor.column > 0) {
            page.carriageReturn();
            page.index();
        }
        return;
    }
    shell.atPrompt = command != "C" && command != "D";
    shell.lineEntered = false;
}

void noteLineEditor(Page& page, Shell& shell) {
    // The marks were for an earlier line, and this editor may be another program's.
    if (shell.lineEntered && shell.redraw != Shell::Redraw::nothing) {
        shell.atPrompt = false;
    }
    const int row = page.cursor.row;
    const std::optional<int> first =
        page.cursor.column == 0 ? row
                                : markedRow(page, row, row - tallestGuessedPrompt, clearedMark);
    shell.promptCameFirst = page.cursor.column > 0 && first;
    page.cursorRow().addMarks(editorMark);
    if (first) {
        separateFromOutput(page, *first);
    }
}

bool willRedrawPrompt(const Shell& shell, bool bracketedPaste) {
    // Line editors turn bracketed paste on while they wait, which reveals a prompt that has no
    // marks.
    if (!shell.atPrompt) {
        return bracketedPaste;
    }
    // Many people's shells mark their prompts, but not where a command's output begins.
    return shell.redraw != Shell::Redraw::nothing && (!shell.lineEntered || bracketedPaste);
}

void keepPromptFromReflow(Page& page, const Shell& shell, int columns) {
    grid::Screen& screen = page.screen();
    int line = page.cursor.row;
    while (line > 0 && screen.row(line - 1).wrapped()) {
        --line;
    }
    for (int index = redrawnFrom(page, shell, line).value_or(line); index < screen.rows();
         ++index) {
        grid::Row& row = screen.row(index);
        const bool continues = row.wrapped();
        row.setWrapped(false);
        row.erase(columns, row.columns(), row.fill());
        if (index >= page.cursor.row && !continues) {
            break;
        }
    }
    page.cursor = {page.cursor.row, std::min(page.cursor.column, columns - 1)};
}

} // namespace glass::vt
