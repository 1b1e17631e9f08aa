#pragma once

#include "app/pane/banner.hpp"
#include "app/pane/finding/link_hints.hpp"
#include "app/pane/finding/link_pointer.hpp"
#include "app/pane/finding/links.hpp"
#include "app/pane/finding/searcher.hpp"
#include "app/pane/finding/url_highlighter.hpp"
#include "app/pane/input/input_writer.hpp"
#include "app/pane/input/mouse_reporter.hpp"
#include "app/pane/input/selector.hpp"
#include "app/pane/input/xwsh_selector.hpp"
#include "app/pane/layout.hpp"
#include "app/pane/output_pump.hpp"
#include "app/pane/pane_listener.hpp"
#include "app/pane/pane_modes.hpp"
#include "app/pane/preedit_overlay.hpp"
#include "app/pane/printing.hpp"
#include "app/pane/redirection.hpp"
#include "app/pane/remote_session.hpp"
#include "app/pane/scene_composer.hpp"
#include "app/pane/selection_requests.hpp"
#include "app/pane/xwsh_emulation.hpp"
#include "app/services.hpp"
#include "base/diagnostics.hpp"
#include "base/geometry.hpp"
#include "base/injection.hpp"
#include "base/subscribers.hpp"
#include "config/settings.hpp"
#include "config/settings/process_settings.hpp"
#include "io/channel.hpp"
#include "io/encoding.hpp"
#include "io/session.hpp"
#include "platform/clipboard.hpp"
#include "render/viewport.hpp"
#include "vt/host.hpp"
#include "vt/terminal.hpp"

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

namespace glass::app {

/// What a new pane is to run.
struct PaneRequest {
    /// If this is empty, the pane runs a shell.
    std::vector<std::string> command;
    /// If this is empty, the shell is the user's own.
    std::string shell;
    /// If this is empty, the pane starts where the application did.
    std::string directory;
    /// Whether the command line's title, serial line, log and the like are meant for this pane.
    bool first = false;
    /// If this is set, the pane runs nothing and shows the session that this makes.
    std::function<std::unique_ptr<RemoteSession>(io::Consumer&)> openSession;
};

/// A session and its terminal, with the user's view of it, selection and search. It knows nothing
/// of windows: see attach().
class Pane final : io::Consumer, vt::ReplyPort {
public:
    /// Opens the pty or the serial line. Throws base::Failure.
    Pane(const Services& services, PaneRequest request, base::GridSize grid);
    Pane(const Pane&) = delete;
    Pane& operator=(const Pane&) = delete;
    ~Pane() override = default;

    /// Gives the pane a listener, and the terminal the ports that a window serves. The pane fills
    /// in the other ports. Both must last until the pane is attached elsewhere or destroyed.
    void attach(PaneListener& listener, vt::Host ports);
    /// Gives the terminal and the program the grid that the layout has room for. Returns whether
    /// the program was told a new size.
    bool fitGrid();
    /// Starts the program, unless that has been done. `windowId` is for WINDOWID, and may be 0.
    void start(unsigned long windowId);

    /// What a tab shows: a title that the program has set, or else what is running and where.
    [[nodiscard]] std::string label();

    /// Why the program could not be run, or what killed it.
    [[nodiscard]] const std::optional<base::Failure>& failure() const { return failure_; }
    /// Whether the pane stays open after its session has ended.
    [[nodiscard]] bool holds() const;
    /// Saves what can be saved and hangs up, for when the process must end without destructors.
    void abandon();

    /// Null unless the pane speaks xwsh's dialect.
    [[nodiscard]] XwshEmulation* xwsh() const { return xwsh_.get(); }
    /// What an action may name as a parameter.
    auto parts() {
        return std::tie(*this, modes_, clipboard_, *session_, terminal_, terminal_.keyboard(),
                        terminal_.permissions(), terminal_.cursorStyle(), viewport_, layout_, pump_,
                        composer_, printing_, redirection_, writer_, selector_, mouseReporter_,
                        searcher_, links_, linkHints_, linkPointer_, urlHighlighter_, xwshSelector_,
                        preedit_, banner_);
    }
    template <class Part>
    auto& part() {
        return base::findPart<Part>(parts());
    }

private:
    std::size_t consume(std::string_view bytes) override;
    void sliceEnded(bool dry) override { pump_.sliceEnded(dry); }
    void ended() override;
    void sendReply(std::string_view bytes) override;

    std::unique_ptr<io::Session> openSession();
    void setUsualTitles();
    void showLine(std::string_view line);

    // Each part is given only parts that stand above it.
    const Services& services_;
    const config::Settings& settings_ = services_.configuration.settings();
    PaneRequest request_;
    config::ProcessSettings process_;
    PaneRelay listener_;
    PaneModes modes_{services_.configuration};
    platform::Clipboard clipboard_{services_.selections, modes_};
    io::Encoding encoding_;
    /// The session, if it is of that kind.
    RemoteSession* remote_ = nullptr;
    std::unique_ptr<io::Session> session_;
    vt::Terminal terminal_;
    render::Viewport viewport_{terminal_.buffer()};
    Layout layout_{settings_.window, terminal_};

    OutputPump pump_{services_.loop, services_.launcher, process_,  settings_.scrolling,
                     modes_,         *session_,          terminal_, viewport_,
                     listener_};
    SceneComposer composer_{services_.loop, settings_, terminal_, viewport_, layout_, listener_};
    SelectionRequests selectionRequests_{clipboard_, pump_};
    Printing printing_{services_.loop, services_.launcher, settings_, terminal_, layout_};
    Redirection redirection_{services_.loop, services_.launcher, settings_.xwsh.redirectDevice,
                             pump_};

    InputWriter writer_{settings_, modes_, terminal_, *session_, viewport_, listener_};
    Selector selector_{
        services_.loop, services_.configuration, terminal_, viewport_, layout_, listener_,
        clipboard_};
    MouseReporter mouseReporter_{terminal_.mouse(), layout_, selector_, listener_};
    Searcher searcher_{services_.loop, settings_.finding, terminal_.buffer(),
                       viewport_,      listener_,         selector_,
                       writer_};
    Links links_{settings_.finding, terminal_,          viewport_,
                 listener_,         services_.launcher, clipboard_};
    LinkHints linkHints_{settings_.finding, links_, listener_};
    LinkPointer linkPointer_{settings_.finding, links_, terminal_.mouse(), layout_, listener_};
    UrlHighlighter urlHighlighter_{settings_.xwshInterface, links_};
    XwshSelector xwshSelector_{services_.configuration, selector_, links_, layout_,
                               services_.launcher};
    PreeditOverlay preedit_{listener_};
    Banner banner_{services_.loop, listener_};
    std::unique_ptr<XwshEmulation> xwsh_;

    base::Subscription reload_;
    std::optional<base::Failure> failure_;
    /// The size that the program was last told.
    std::pair<base::GridSize, base::PixelSize> announced_;
    bool started_ = false;
    bool consuming_ = false;
};

} // namespace glass::app
