#include "app/main_window.hpp"

namespace glass::app {
namespace {

/// Long enough for the first prompt to be drawn, and too short to reach a key.
constexpr std::chrono::milliseconds startUpTime{50};

} // namespace

MainWindow::MainWindow(Parts& parts)
    : parts_(parts), afterStart_(parts.loop, [this] {
          parts_.surface->prepareKeyboard();
          parts_.activeIcon.followWindowManager();
      }) {
    view::TopLevel& window = parts.window;
    parts.surface->attach(*this);
    parts.frontEnd.onFatalError([this](const base::Failure&) {
        parts_.printing.printLastWords();
        parts_.link.hangUp();
        parts_.printing.flush();
    });
    parts.frontEnd.joinSession(parts.surfaceRequest, window.id(), [this] { parts_.loop.quit(); });

    setLabels();
    parts.presenter.updateWindowColours();
    parts.resizer.open();
    if (parts.settings.tek.startup) {
        parts.tekMode.activate(Emulation::tek);
    }
    if (!parts.settings.xwsh.initSequence.empty()) {
        parts.terminal.interpret(parts.settings.xwsh.initSequence);
    }
    if (!parts.settings.process.waitForMap) {
        startProgram();
    }
    afterStart_.start(startUpTime);
}

MainWindow::~MainWindow() {
    parts_.frontEnd.onFatalError([](const base::Failure&) {});
}

void MainWindow::setLabels() {
    const config::WindowSettings& settings = parts_.settings.window;
    const std::vector<std::string>& command = parts_.launch.line.command;
    const auto either = [](const std::string& given, const std::string& usual) {
        return given.empty() ? usual : given;
    };
    // As in xterm, the title follows the icon name for a shell, and leads it for a command.
    const std::string shellName = either(settings.iconName, parts_.configuration.identity.name);
    const std::string title = either(
        settings.title, command.empty() ? shellName : command[0].substr(command[0].rfind('/') + 1));
    const std::string iconName = command.empty() ? shellName : either(settings.iconName, title);
    parts_.terminal.titles().setUsual(title, iconName);
}

void MainWindow::startProgram() {
    const config::CommandLine& line = parts_.launch.line;
    parts_.link.start(
        {line.command, line.shell, parts_.frontEnd.displayName(), parts_.window.id()});
}

void MainWindow::resized(base::PixelSize /*size*/) {
    parts_.resizer.fitGridToWindow();
}

void MainWindow::exposed(base::PixelRect area) {
    if (!parts_.surface->expose(area)) {
        parts_.presenter.redraw();
    }
}

void MainWindow::visibilityChanged(bool visible) {
    parts_.presenter.setVisible(visible);
    if (visible && parts_.settings.process.waitForMap) {
        startProgram();
    }
}

void MainWindow::frameShown() {
    parts_.presenter.pacer.retry();
}

void MainWindow::requestsSettled() {
    parts_.windowRequests.settled();
}

void MainWindow::closeRequested() {
    parts_.tekMode.close(Emulation::vt);
}

void MainWindow::focusChanged(bool focused) {
    parts_.presenter.setFocused(focused);
    if (focused) {
        parts_.scrollLock.focusGained();
    }
    parts_.terminal.mouse().reportFocus(focused);
    parts_.bindings.handleFocus(focused);
}

void MainWindow::keyEvent(const input::KeyEvent& event) {
    if (parts_.settings.xwsh.noKeyboard || parts_.inputLayers.take(event)) {
        return;
    }
    // A program that uses kitty's protocol may want releases, which nothing binds.
    if (!parts_.bindings.handle(event) && event.kind == input::KeyEvent::Kind::release) {
        parts_.typist.sendKey(event, input::Insertion::sevenBit, parts_.bindings.boundModifiers());
    }
}

void MainWindow::pointerEvent(const input::PointerEvent& event) {
    parts_.mouseReporter.nextEvent();
    if (parts_.inputLayers.take(event)) {
        return;
    }
    if (!parts_.bindings.handle(event)) {
        parts_.mouseReporter.offer(&event);
    }
}

void MainWindow::secureKeyboardLost() {
    parts_.presenter.keyboardSecured = false;
    parts_.presenter.pacer.requestFrame();
    parts_.alerts.ringBell(0);
}

void MainWindow::dropped(std::string text) {
    parts_.typist.paste(text);
}

void MainWindow::colourRequested(int code, std::string_view spelling) {
    if (const std::optional<base::Rgb> colour =
            parts_.frontEnd.colourNames().lookUpColour(spelling)) {
        parts_.terminal.colours()[static_cast<vt::DynamicColour>(code - 10)] = colour;
        parts_.presenter.pacer.requestFrame();
    }
}

} // namespace glass::app
