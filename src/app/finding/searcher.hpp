#pragma once

#include "app/input/selector.hpp"
#include "app/input/typist.hpp"

namespace glass::app {

/// Runs the search bar. The current match is also the selection, so it is copied like any other.
class Searcher final : SceneLayer, TextField {
public:
    Searcher(io::EventLoop& loop, const config::FindingSettings& settings,
             const grid::Buffer& buffer, view::Viewport& viewport, Presenter& presenter,
             Selector& selector, Typist& typist);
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
    void prepare(view::Scene& scene, view::Renderer& renderer) override;

    void close(bool keepMatch);
    void queryChanged();
    void work();
    void carryOn();
    void reveal(const grid::Range& match);

    io::EventLoop& loop_;
    const config::FindingSettings& settings_;
    const grid::Buffer& buffer_;
    view::Viewport& viewport_;
    Presenter& presenter_;
    Selector& selector_;
    Typist& typist_;
    /// Null while the bar is closed.
    std::unique_ptr<Session> session_;
    std::string lastQuery_;
    /// The user's choice, which outlasts the bar.
    std::optional<bool> regex_;
};

} // namespace glass::app
