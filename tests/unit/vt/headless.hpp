#pragma once

#include "base/colour.hpp"
#include "base/geometry.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "input/held_sets.hpp"
#include "vt/host.hpp"
#include "vt/modes.hpp"
#include "vt/options.hpp"
#include "vt/terminal.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace glass::vt {

/// A terminal with no window, whose every request is noted in `requests`.
class Headless final : ReplyPort,
                       AlertPort,
                       LabelPort,
                       WindowPort,
                       FontPort,
                       SelectionPort,
                       PrinterPort,
                       PointerPort,
                       SettingsPort,
                       base::ColourNames {
public:
    static constexpr base::PixelSize cell{10, 20};

    explicit Headless(base::GridSize size = {10, 4}, const Options& options = {})
        : terminal(options, {*this, *this, *this, *this, *this, *this, *this, *this, *this, *this},
                   size) {}

    /// Feeds all the bytes, and returns the replies to them.
    std::string play(std::string_view bytes) {
        while (!bytes.empty()) {
            bytes.remove_prefix(terminal.feed(bytes));
        }
        return takeReplies();
    }
    std::string takeReplies() { return std::exchange(replies_, {}); }

    /// The rows in [from, to), joined by "|", without blanks at their ends or empty rows at the
    /// end.
    [[nodiscard]] std::string rows(grid::RowNumber from, grid::RowNumber to) const {
        std::string text;
        grid::Row scratch;
        for (grid::RowNumber number = from; number < to; ++number) {
            const grid::Row& row = terminal.buffer().row(number, scratch);
            row.appendText(text, 0, row.textEnd());
            text.erase(text.find_last_not_of(' ') + 1);
            text += '|';
        }
        return text.erase(text.find_last_not_of('|') + 1);
    }
    [[nodiscard]] std::string screen() const {
        return rows(terminal.buffer().screenTop(), terminal.buffer().endRow());
    }
    [[nodiscard]] std::string history() const {
        return rows(terminal.buffer().oldestRow(), terminal.buffer().screenTop());
    }

    std::vector<std::string> requests;
    std::string printed;
    std::string clipboard;
    std::optional<std::pair<PointerPlace, input::Buttons>> pointer;
    /// Carries out the program's requests for a size.
    std::function<void(base::GridSize)> resize = [this](auto size) { terminal.resize(size); };

private:
    void note(std::string request) { requests.push_back(std::move(request)); }

    void sendReply(std::string_view bytes) override { replies_ += bytes; }
    void ringBell(int volume) override { note(fmt::format("bell {}", volume)); }
    void setLed(int number, bool lit) override { note(fmt::format("led {} {}", number, lit)); }
    void notify(std::string_view title, std::string_view body) override {
        note(fmt::format("notify {}/{}", title, body));
    }
    void setTitle(std::string_view text) override { note(fmt::format("title {}", text)); }
    void setIconName(std::string_view text) override { note(fmt::format("icon name {}", text)); }
    void setIcon(std::string_view name) override { note(fmt::format("icon {}", name)); }
    void setPointerShape(std::string_view name) override { note(fmt::format("pointer {}", name)); }
    void setProperty(std::string_view name, std::optional<std::string_view> value) override {
        note(fmt::format("property {}={}", name, value.value_or("(none)")));
    }
    void perform(WindowAction action) override {
        note(fmt::format("action {}", static_cast<int>(action)));
    }
    void moveWindow(base::PixelPoint to) override { note(fmt::format("move {},{}", to.x, to.y)); }
    void resizeTextArea(base::PixelSize size) override {
        resizeGrid({std::max(size.width / cell.width, 1), std::max(size.height / cell.height, 1)});
    }
    void resizeGrid(base::GridSize size) override { resize(size); }
    WindowFacts windowFacts() override { return {false, {5, 6, 110, 90}, {7, 8}, {2000, 1000}}; }
    base::PixelSize cellSize() override { return cell; }
    void setFont(std::string_view request) override { note(fmt::format("font {}", request)); }
    std::optional<std::string> describeFont(std::string_view /*request*/) override {
        return "fixed";
    }
    void setSelections(std::string_view names, std::optional<std::string> text) override {
        clipboard = text.value_or("");
        note(fmt::format("select {}", names));
    }
    void readSelection(std::string_view /*names*/,
                       std::function<void(std::string_view)> done) override {
        done(clipboard);
    }
    [[nodiscard]] bool hasPrinter() const override { return true; }
    void print(std::string_view bytes) override { printed += bytes; }
    void closePrinter() override { note("close printer"); }
    void dumpScreen(DumpFormat format) override {
        note(format == DumpFormat::html ? "html" : "svg");
    }
    std::optional<std::pair<PointerPlace, input::Buttons>> queryPointer() override {
        return pointer;
    }
    bool applicationMode(PrivateMode mode) override { return applicationModes_[mode]; }
    void setApplicationMode(PrivateMode mode, bool on) override { applicationModes_[mode] = on; }
    std::optional<std::string> resourceValue(std::string_view name) override {
        return name == "saveLines" ? std::optional("1024") : std::nullopt;
    }
    std::optional<base::Rgb> lookUpColour(std::string_view name) override {
        return name == "red" ? std::optional(base::Rgb{255, 0, 0}) : std::nullopt;
    }

    std::string replies_;
    std::map<PrivateMode, bool> applicationModes_;

public:
    Terminal terminal;
};

} // namespace glass::vt
