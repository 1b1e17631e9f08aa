#pragma once

#include "app/ports/fonts.hpp"
#include "config/configuration.hpp"

namespace glass::app {

/// A window in which the user picks the terminal's font. It is made when it is first opened.
class FontBrowser {
public:
    FontBrowser(const config::Configuration& configuration, view::FrontEnd& frontEnd,
                view::TopLevel& owner, const Presenter& presenter, Fonts& fonts);
    ~FontBrowser();

    void open();

private:
    class Dialog;

    const config::Configuration& configuration_;
    view::FrontEnd& frontEnd_;
    view::TopLevel& owner_;
    const Presenter& presenter_;
    Fonts& fonts_;
    std::unique_ptr<Dialog> dialog_;
};

} // namespace glass::app
