#include "wayland/paint/shm_buffer.hpp"

#include "base/descriptor.hpp"
#include "base/geometry.hpp"
#include "render/raster.hpp"

#include <cerrno>
#include <cstddef>
#include <cstdint>
#include <fcntl.h>
#include <limits>
#include <span>
#include <sys/mman.h>
#include <unistd.h>
#include <utility>

namespace glass::wayland {
namespace {

constexpr int bytesPerPixel = 4;

class ShmBuffer final : public PixelBuffer {
public:
    ShmBuffer(wl_shm* shm, base::Descriptor file, std::span<std::byte> memory, BufferFormat format,
              std::function<void()> released)
        : shm_(shm), file_(std::move(file)), memory_(memory), format_(format),
          released_(std::move(released)) {}
    ShmBuffer(const ShmBuffer&) = delete;
    ShmBuffer& operator=(const ShmBuffer&) = delete;
    ~ShmBuffer() override { ::munmap(memory_.data(), memory_.size()); }

    [[nodiscard]] render::Raster raster() const override {
        return {reinterpret_cast<std::uint32_t*>(memory_.data()),
                {0, 0, format_.size.width, format_.size.height}};
    }
    [[nodiscard]] bool held() const override { return held_; }

    wl_buffer* lend() override {
        if (!buffer_) {
            share();
        }
        held_ = true;
        return buffer_.get();
    }

private:
    /// This waits for the first loan, so that painting sends nothing to a compositor that is stuck.
    void share() {
        static constexpr wl_buffer_listener events{call<&ShmBuffer::onRelease>};
        const Owned<wl_shm_pool> pool(
            wl_shm_create_pool(shm_, file_.get(), static_cast<int>(memory_.size())));
        const auto [width, height] = format_.size;
        buffer_.reset(wl_shm_pool_create_buffer(pool.get(), 0, width, height, width * bytesPerPixel,
                                                format_.hasAlpha ? WL_SHM_FORMAT_ARGB8888
                                                                 : WL_SHM_FORMAT_XRGB8888));
        wl_buffer_add_listener(buffer_.get(), &events, this);
        file_.reset();
    }

    void onRelease() {
        held_ = false;
        if (released_) {
            released_();
        }
    }

    wl_shm* shm_;
    base::Descriptor file_;
    std::span<std::byte> memory_;
    BufferFormat format_;
    std::function<void()> released_;
    Owned<wl_buffer> buffer_;
    bool held_ = false;
};

} // namespace

std::unique_ptr<PixelBuffer> createShmBuffer(wl_shm* shm, BufferFormat format,
                                             std::function<void()> released) {
    const std::size_t bytes =
        base::PixelRect{0, 0, format.size.width, format.size.height}.pixels() * bytesPerPixel;
    if (bytes > std::numeric_limits<std::int32_t>::max()) {
        errno = EFBIG;
        return nullptr;
    }
    base::Descriptor file(::memfd_create("glassterm", MFD_CLOEXEC | MFD_ALLOW_SEALING));
    // libwayland copies the descriptor, and gives the connection up if it cannot.
    if (!file || !base::Descriptor(::fcntl(file.get(), F_DUPFD_CLOEXEC, 0)) ||
        ::ftruncate(file.get(), static_cast<off_t>(bytes)) != 0) {
        return nullptr;
    }
    // A compositor need not guard its reads of a file that cannot shrink.
    ::fcntl(file.get(), F_ADD_SEALS, F_SEAL_SHRINK | F_SEAL_SEAL);
    void* memory =
        ::mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_POPULATE, file.get(), 0);
    if (memory == MAP_FAILED) {
        return nullptr;
    }
    return std::make_unique<ShmBuffer>(shm, std::move(file),
                                       std::span(static_cast<std::byte*>(memory), bytes), format,
                                       std::move(released));
}

} // namespace glass::wayland
