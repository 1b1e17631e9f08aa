#pragma once

#include "app/pane/scene_composer.hpp"
#include "app/window/host/font_requests.hpp"
#include "app/window/host/window_context.hpp"

#include <memory>

namespace glass::app {

/// A window in which the user picks the terminal's font. It is made when it is first opened.
class FontBrowser {
public:
    FontBrowser(const WindowContext& owner, const SceneComposer& composer, FontRequests& fonts);
    ~FontBrowser();

    void open();

private:
    class Dialog;

    const WindowContext& owner_;
    const SceneComposer& composer_;
    FontRequests& fonts_;
    std::unique_ptr<Dialog> dialog_;
};

} // namespace glass::app
