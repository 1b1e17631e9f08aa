#include "x11/paint/picture_sender.hpp"

#include "x11/paint/image_backend.hpp"

namespace glass::x11 {
namespace {

constexpr base::PixelSize largestPiece{1024, 60};
constexpr int argbDepth = 32;

} // namespace

void PictureSender::paint(const render::Drawing& drawing, render::PictureLayer layer,
                          Picture target) {
    for (const render::PlacedPicture& picture : drawing.pictures) {
        const base::PixelRect area = picture.area.intersection(drawing.clip);
        if (picture.layer != layer) {
            continue;
        }
        for (int y = area.y; y < area.y + area.height; y += largestPiece.height) {
            for (int x = area.x; x < area.x + area.width; x += largestPiece.width) {
                sendPiece(picture,
                          area.intersection({x, y, largestPiece.width, largestPiece.height}),
                          target);
            }
        }
    }
}

void PictureSender::sendPiece(const render::PlacedPicture& picture, base::PixelRect piece,
                              Picture target) {
    if (!pixmap_) {
        pixmap_ = {display_, XCreatePixmap(display_, root_, largestPiece.width, largestPiece.height,
                                           argbDepth)};
        picture_ = {display_,
                    XRenderCreatePicture(display_, pixmap_.get(),
                                         XRenderFindStandardFormat(display_, PictStandardARGB32), 0,
                                         nullptr)};
        context_.emplace(display_, pixmap_.get());
    }
    XImage image = describePixels(picture.image->row(0), picture.image->size(), argbDepth);
    XPutImage(display_, pixmap_.get(), context_->get(), &image, piece.x - picture.position.x,
              piece.y - picture.position.y, 0, 0, piece.width, piece.height);
    XRenderComposite(display_, PictOpOver, picture_.get(), 0, target, 0, 0, 0, 0, piece.x, piece.y,
                     piece.width, piece.height);
}

} // namespace glass::x11
