#pragma once

#include "app/layer.hpp"
#include "app/pane/input/input_writer.hpp"
#include "app/pane/input/selector.hpp"
#include "app/pane/pane_listener.hpp"
#include "config/settings/finding_settings.hpp"
#include "grid/buffer.hpp"
#include "grid/point.hpp"
#include "input/events.hpp"
#include "io/event_loop.hpp"
#include "render/scene.hpp"
#include "render/viewport.hpp"

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace glass::app {

/// Runs the search bar. The current match is also the selection, so it is copied like any other.
class Searcher final : public SceneLayer, TextField {
public:
    Searcher(io::EventLoop& loop, const config::FindingSettings& settings,
             const grid::Buffer& buffer, render::Viewport& viewport, const PaneRelay& listener,
             Selector& selector, InputWriter& writer);
    ~Searcher() override;

    /// Shows the bar, with this query if it is not empty. If it shows already, goes to an older
    /// match.
    void open(std::string_view query);
    /// Towards the newest match, or back if negative. Without a query it takes up the last one.
    void move(int matches);

private:
    struct Session;

    void press(const input::KeyEvent& key) override;
    void paste(std::string_view text) override;
    void prepare(render::Scene& scene) override;

    void close(bool keepMatch);
    void queryChanged();
    void work();
    void carryOn();
    void reveal(const grid::Range& match);

    io::EventLoop& loop_;
    const config::FindingSettings& settings_;
    const grid::Buffer& buffer_;
    render::Viewport& viewport_;
    const PaneRelay& listener_;
    Selector& selector_;
    InputWriter& writer_;
    /// Null while the bar is closed.
    std::unique_ptr<Session> session_;
    std::string lastQuery_;
    /// The user's choice, which outlasts the bar.
    std::optional<bool> regex_;
};

} // namespace glass::app
