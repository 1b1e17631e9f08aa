#include "x11/front_end.hpp"

#include "view/fonts/font_library.hpp"
#include "x11/connection.hpp"
#include "x11/event_state.hpp"
#include "x11/font/server_fonts.hpp"
#include "x11/icon_window.hpp"
#include "x11/keyboard.hpp"
#include "x11/monitors.hpp"
#include "x11/paint/window_painter.hpp"
#include "x11/popup_window.hpp"
#include "x11/selections.hpp"
#include "x11/session_client.hpp"
#include "x11/startup_notice.hpp"
#include "x11/top_level_window.hpp"

#include <algorithm>

namespace glass::x11 {
namespace {

/// One for the screen's visual and one for that with alpha, each made when it is first needed.
class PaintContexts {
public:
    explicit PaintContexts(Connection& connection)
        : loop_(connection.loop()), display_(connection.display()) {}

    PaintContext& opaque() {
        const int screen = XDefaultScreen(display_);
        return made(opaque_, XDefaultVisual(display_, screen), XDefaultDepth(display_, screen));
    }
    PaintContext& of(const Translucency& look) {
        return look.hasAlpha() ? made(translucent_, look.visual(), look.depth()) : opaque();
    }
    [[nodiscard]] bool anyTranslucent() const { return translucent_.has_value(); }

private:
    PaintContext& made(std::optional<PaintContext>& context, Visual* visual, int depth) {
        return context ? *context : context.emplace(loop_, display_, visual, depth);
    }

    io::EventLoop& loop_;
    ::Display* display_;
    std::optional<PaintContext> opaque_;
    std::optional<PaintContext> translucent_;
};

class WindowSurface final : public view::Surface {
public:
    WindowSurface(Connection& connection, PaintContexts& paint, std::vector<Keyboard*>& keyboards,
                  const view::SurfaceRequest& request)
        : connection_(connection), paint_(paint), display_(connection.display()),
          keyboards_(keyboards), window_(connection, request.settings, request.geometry,
                                         {request.identity.name, request.identity.className,
                                          request.command, request.leader}),
          keyboard_(connection, window_.id(), request.inputMethod),
          painter_(paint.of(window_.translucency()), window_.id()),
          route_(
              connection.route(window_.id(), [this](const XEvent& event) { noteCover(event); })) {
        keyboards_.push_back(&keyboard_);
    }
    WindowSurface(const WindowSurface&) = delete;
    WindowSurface& operator=(const WindowSurface&) = delete;
    ~WindowSurface() override { std::erase(keyboards_, &keyboard_); }

    void attach(view::WindowListener& listener) override { window_.attach(keyboard_, listener); }
    view::TopLevel& window() override { return window_; }
    view::Painter& painter() override { return painter_; }
    bool expose(base::PixelRect area) override { return painter_.expose(area); }

    std::unique_ptr<view::IconSurface> createIcon(std::function<void(bool)> shown) override {
        return std::make_unique<IconWindow>(connection_, window_, std::move(shown));
    }
    [[nodiscard]] bool managerShowsIcons() const override {
        return managerShowsIconWindows(connection_);
    }

    void prepareKeyboard() override { keyboard_.prepare(); }
    [[nodiscard]] const input::ModifierMap& modifierMap() const override {
        return keyboard_.modifierMap();
    }
    void setInputSpot(base::PixelPoint spot) override { keyboard_.setSpot(spot); }
    void setLed(Led led, bool lit) override {
        keyboard_.setLed(static_cast<Keyboard::Led>(led), lit);
    }
    [[nodiscard]] bool isLit(Led led) const override {
        return keyboard_.isLit(static_cast<Keyboard::Led>(led));
    }

    std::unique_ptr<view::Popup> createPopup() override {
        return std::make_unique<PopupWindow>(connection_, paint_.opaque(), window_.id());
    }
    [[nodiscard]] base::PixelRect monitorAt(base::PixelPoint point) const override {
        return x11::monitorAt(display_, point);
    }

    std::optional<input::PointerEvent> queryPointer() override {
        ::Window root = None;
        ::Window child = None;
        base::PixelPoint onRoot;
        input::PointerEvent event;
        unsigned state = 0;
        if (XQueryPointer(display_, window_.id(), &root, &child, &onRoot.x, &onRoot.y,
                          &event.position.x, &event.position.y, &state) == False) {
            return std::nullopt;
        }
        event.realModifiers = modifiersIn(state);
        event.buttons = buttonsIn(state);
        return event;
    }

private:
    void noteCover(const XEvent& event) {
        if (event.type == VisibilityNotify) {
            painter_.setUncovered(event.xvisibility.state == VisibilityUnobscured);
        } else if (event.type == GraphicsExpose) {
            // A child window, such as an input method's, does not count towards visibility.
            painter_.setUncovered(false);
        }
    }

    Connection& connection_;
    PaintContexts& paint_;
    ::Display* display_;
    std::vector<Keyboard*>& keyboards_;
    TopLevelWindow window_;
    Keyboard keyboard_;
    WindowPainter painter_;
    Connection::Route route_;
};

class XFrontEnd final : public view::FrontEnd {
public:
    XFrontEnd(io::EventLoop& loop, const std::string& name) : connection_(loop, name) {
        connection_.setFilter([this](XEvent& event) {
            const bool remapped = std::ranges::any_of(
                keyboards_, [&](const Keyboard* keyboard) { return keyboard->filter(event); });
            if (remapped) {
                std::ranges::for_each(keyboards_, &Keyboard::forgetMapping);
            }
            return remapped;
        });
    }

    [[nodiscard]] std::string displayName() const override { return connection_.name(); }
    [[nodiscard]] config::DisplayResources resources() const override {
        return {connection_.serverResources(), connection_.screenResources()};
    }
    void refresh() override {
        connection_.rereadResources();
        view::FontLibrary::rescan();
    }
    base::ColourNames& colourNames() override { return connection_; }
    [[nodiscard]] double dotsPerInch() const override { return connection_.dotsPerInch(); }

    view::FontLoader& fontLoader(const config::Resources& resources) override {
        view::FontRendering rendering = view::readFontRendering(resources, dotsPerInch());
        rendering.translucent = paint_.anyTranslucent();
        fonts_.setRendering(std::move(rendering));
        return fonts_;
    }

    std::unique_ptr<view::Surface> createSurface(const view::SurfaceRequest& request) override {
        if (request.settings.synchronous) {
            XSynchronize(connection_.display(), True);
        }
        auto surface = std::make_unique<WindowSurface>(connection_, paint_, keyboards_, request);
        if (request.leader == None) {
            startup_.mark(surface->window().id());
        }
        return surface;
    }
    std::unique_ptr<view::Clipboard>
    createClipboard(const config::SelectionSettings& settings) override {
        return std::make_unique<Selections>(connection_, settings);
    }

    void joinSession(const view::SurfaceRequest& request, unsigned long window,
                     std::function<void()> quit) override {
        session_.emplace(connection_, window, request.settings, request.command, std::move(quit));
    }
    void onFatalError(std::function<void(const base::Failure&)> lastWords) override {
        connection_.onFatalError(std::move(lastWords));
    }
    void listen() override {
        startup_.finish();
        connection_.listen();
    }

private:
    Connection connection_;
    StartupNotice startup_{connection_};
    ServerFonts serverFonts_{connection_.display()};
    view::FontLibrary fonts_{&serverFonts_, {}, [this](const std::string& message) {
                                 connection_.loop().faults().report(message);
                             }};
    PaintContexts paint_{connection_};
    std::optional<SessionClient> session_;
    std::vector<Keyboard*> keyboards_;
};

} // namespace

std::unique_ptr<view::FrontEnd> openFrontEnd(io::EventLoop& loop, const std::string& displayName) {
    return std::make_unique<XFrontEnd>(loop, displayName);
}

} // namespace glass::x11
