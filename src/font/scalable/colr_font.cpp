#include "font/scalable/colr_font.hpp"

#include "font/bitmap.hpp"
#include "font/scalable/colr_painter.hpp"
#include "font/scalable/colr_table.hpp"

#include <cstdint>
#include <hb-ft.h>
#include <vector>

namespace glass::font {

ColrFont::ColrFont(const FcPattern* font) : face_(font) {
    if (face_.get() != nullptr) {
        shaper_.reset(hb_ft_font_create(face_.get(), nullptr));
        table_.reset(
            hb_face_reference_table(hb_font_get_face(shaper_.get()), HB_TAG('C', 'O', 'L', 'R')));
    }
}

ShapedText ColrFont::shape(std::u32string_view codes) const {
    unsigned size = 0;
    const char* bytes = table_ ? hb_blob_get_data(table_.get(), &size) : nullptr;
    if (size == 0) {
        return {};
    }
    const ColrTable table({reinterpret_cast<const std::uint8_t*>(bytes), size});
    const std::unique_ptr<hb_buffer_t, decltype(&hb_buffer_destroy)> buffer(hb_buffer_create(),
                                                                            hb_buffer_destroy);
    const std::vector<std::uint32_t> wide(codes.begin(), codes.end());
    hb_buffer_add_utf32(buffer.get(), wide.data(), static_cast<int>(wide.size()), 0, -1);
    hb_buffer_set_flags(buffer.get(), HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    hb_buffer_guess_segment_properties(buffer.get());
    hb_shape(shaper_.get(), buffer.get(), nullptr, 0);

    unsigned count = 0;
    const hb_glyph_info_t* glyphs = hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t* places = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    ShapedText text;
    for (unsigned index = 0; index < count; ++index) {
        // Positions are in 64ths of a pixel.
        const hb_glyph_position_t& place = places[index];
        const int advance = (place.x_advance + 32) / 64;
        text.push_back({moved(paintColrGlyph(face_, table, glyphs[index].codepoint),
                              {place.x_offset / 64, -place.y_offset / 64}),
                        advance});
    }
    return text;
}

} // namespace glass::font
