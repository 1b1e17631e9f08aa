#pragma once

#include "app/ports/program_link.hpp"

namespace glass::app {

/// Carries out OSC 52.
class SelectionRequests final : public vt::SelectionPort {
public:
    SelectionRequests(view::Clipboard& clipboard, ProgramLink& link)
        : clipboard_(clipboard), link_(link) {}

    void setSelections(std::string_view names, std::optional<std::string> text) override;
    void readSelection(std::string_view names, std::function<void(std::string_view)> done) override;

private:
    view::Clipboard& clipboard_;
    ProgramLink& link_;
};

} // namespace glass::app
