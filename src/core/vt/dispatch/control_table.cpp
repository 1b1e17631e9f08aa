#include "vt/dispatch/control_table.hpp"

#include "vt/dispatch/families.hpp"

namespace glass::vt {

std::span<const ControlFamily> controlFamilies() {
    static const std::array families{
        ControlFamily{"Cursor", cursorControls()},
        ControlFamily{"Editing", editingControls()},
        ControlFamily{"Margins and layout", layoutControls()},
        ControlFamily{"Rectangles", rectangleControls()},
        ControlFamily{"Rendition", renditionControls()},
        ControlFamily{"Character sets", charsetControls()},
        ControlFamily{"Modes", modeControls()},
        ControlFamily{"Device", deviceControls()},
        ControlFamily{"State reports", reportControls()},
        ControlFamily{"Keyboard", keyboardControls()},
        ControlFamily{"Mouse", mouseControls()},
        ControlFamily{"Colours", colourControls()},
        ControlFamily{"Window", windowControls()},
        ControlFamily{"Desktop", desktopControls()},
        ControlFamily{"Shells and links", shellControls()},
        ControlFamily{"Images", graphicsControls()},
        ControlFamily{"Printing", printControls()},
        ControlFamily{"VT52", vt52Controls()},
    };
    return families;
}

ControlTable::ControlTable() {
    for (const ControlFamily& family : controlFamilies()) {
        overlay(family.controls);
    }
}

void ControlTable::overlay(std::span<const Control> controls) {
    for (const Control& control : controls) {
        if (isPlainCsi(control.key.kind, control.key.id)) {
            plainCsi_[control.key.id] = &control;
            continue;
        }
        if (control.key.kind == ControlKind::escape &&
            (control.key.id & 0xff) == Control::anyDesignator) {
            designations_[(control.key.id >> 8) % 16] = &control;
            continue;
        }
        const Control* replaced = find(control.key.kind, control.key.id);
        std::size_t slot = slotOf(control.key.kind, control.key.id);
        while (slots_[slot] != replaced) {
            slot = (slot + 1) % slots_.size();
        }
        slots_[slot] = &control;
    }
}

} // namespace glass::vt
