#include "app/pane/finding/links.hpp"

#include "app/commands.hpp"
#include "base/diagnostics.hpp"
#include "base/host.hpp"
#include "base/strings.hpp"
#include "base/utf8.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "grid/rows/row.hpp"
#include "widgets/text_fitting.hpp"

#include <algorithm>
#include <fmt/format.h>
#include <sys/wait.h>
#include <utility>

namespace glass::app {

Links::Links(const config::FindingSettings& settings, const vt::Terminal& terminal,
             const render::Viewport& viewport, const PaneRelay& listener, io::Launcher& launcher,
             platform::Clipboard& clipboard)
    : settings_(settings), terminal_(terminal), viewport_(viewport), listener_(listener),
      launcher_(launcher), clipboard_(clipboard) {}

std::vector<std::string> Links::schemes() const {
    std::vector<std::string> names;
    for (const std::string_view name : base::split(settings_.linkSchemes, ',')) {
        if (!base::trim(name).empty()) {
            names.push_back(base::toLower(base::trim(name)));
        }
    }
    return names;
}

std::vector<grid::Link> Links::inRows(int from, int to) const {
    return grid::linksIn(terminal_.buffer(), terminal_.decorations(), viewport_.top() + from,
                         viewport_.top() + to,
                         settings_.detectUrls ? schemes() : std::vector<std::string>());
}

std::vector<grid::Link> Links::inView() const {
    return inRows(0, terminal_.buffer().size().rows);
}

std::optional<grid::Link> Links::at(base::CellPosition cell) const {
    const grid::Buffer& buffer = terminal_.buffer();
    if (cell.row < 0 || cell.row >= buffer.size().rows || cell.column < 0) {
        return std::nullopt;
    }
    grid::Row scratch;
    const grid::RowNumber number = viewport_.top() + cell.row;
    const grid::Row& row = buffer.row(number, scratch);
    const int column = cell.column / (row.lineSize() == grid::LineSize::single ? 1 : 2);
    // Only a link with an id can have parts in other lines.
    const bool scattered =
        !terminal_.decorations().find(row.at(column).style.decoration()).linkId.empty();
    for (grid::Link& link : scattered ? inView() : inRows(cell.row, cell.row + 1)) {
        if (link.contains({number, column})) {
            return std::move(link);
        }
    }
    return std::nullopt;
}

render::VettedLink Links::vet(const grid::Link& link) const {
    return render::vetLink(link.target, schemes(), base::hostName());
}

void Links::use(const grid::Link& link, Use use) {
    const render::VettedLink vetted = vet(link);
    if (use == Use::copy) {
        clipboard_.copy({"CLIPBOARD", "PRIMARY"}, vetted.target, {});
        remark("Copied " + vetted.target);
    } else if (vetted.refusal.empty()) {
        open(vetted.target);
    } else {
        remark(fmt::format("Not opened ({}): {}", vetted.refusal, vetted.target));
    }
}

void Links::open(const std::string& target) {
    if (settings_.linkCommand.empty()) {
        remark("Not opened: linkCommand is empty");
        return;
    }
    try {
        launcher_.start(commandWithArguments(settings_.linkCommand, {target}),
                        lifetime_.guard([this](int status) {
                            if (WIFEXITED(status) && WEXITSTATUS(status) != 0) {
                                remark(
                                    fmt::format("Not opened: linkCommand ({}) ended with status {}",
                                                settings_.linkCommand, WEXITSTATUS(status)));
                            }
                        }));
    } catch (const base::Failure& failure) {
        remark(failure.what());
    }
}

void Links::remark(std::string text) {
    if (text != remark_) {
        remark_ = std::move(text);
        listener_->frameNeeded();
    }
}

void Links::prepare(render::Scene& scene) {
    if (!remark_.empty()) {
        panel_.layOver(scene);
        writeNote(scene, panel_, remark_, scene.cursor.position.row);
    }
}

void Links::showTarget(render::Scene& scene, widgets::Panel& panel, const grid::Link& link,
                       int avoided) const {
    for (const grid::Range& part : link.parts) {
        scene.highlights.push_back({part, {render::Emphasis::Kind::underlined}});
    }
    const auto [target, refusal] = vet(link);
    if (remark_.empty()) {
        writeNote(scene, panel, refusal.empty() ? target : fmt::format("({}) {}", refusal, target),
                  avoided);
    }
}

/// A long target takes up to half of the window, since its end may be what matters.
void Links::writeNote(render::Scene& scene, widgets::Panel& panel, std::string_view note,
                      int avoided) const {
    const std::vector<std::u32string> lines = widgets::wrapped(
        base::fromUtf8(note), std::max(scene.columns - 2, 2), std::max(panel.rows() / 2, 1));
    int row = panel.rows() - static_cast<int>(lines.size());
    row = avoided >= row ? 0 : row;
    for (const std::u32string& line : lines) {
        panel.write({row++, 0}, U' ' + line + U' ', {},
                    {render::Emphasis::Kind::filled, settings_.matchColour});
    }
}

} // namespace glass::app
