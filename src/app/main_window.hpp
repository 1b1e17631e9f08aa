#pragma once

#include "app/parts.hpp"

namespace glass::app {

/// Opens the terminal's window, starts its program, and passes what happens to the parts.
class MainWindow final : view::WindowListener {
public:
    explicit MainWindow(Parts& parts);
    MainWindow(const MainWindow&) = delete;
    MainWindow& operator=(const MainWindow&) = delete;
    ~MainWindow() override;

private:
    void setLabels();
    void startProgram();

    void resized(base::PixelSize size) override;
    void exposed(base::PixelRect area) override;
    void visibilityChanged(bool visible) override;
    void frameShown() override;
    void requestsSettled() override;
    void closeRequested() override;
    void focusChanged(bool focused) override;
    void keyEvent(const input::KeyEvent& event) override;
    void pointerEvent(const input::PointerEvent& event) override;
    void secureKeyboardLost() override;
    void dropped(std::string text) override;
    void colourRequested(int code, std::string_view spelling) override;

    Parts& parts_;
    io::Timer afterStart_;
};

} // namespace glass::app
