#include "x11/paint/shared_segment.hpp"

#include "x11/refusal.hpp"

#include <cstdint>
#include <sys/shm.h>
#include <sys/socket.h>
#include <utility>

namespace glass::x11 {
namespace {

bool isConnectedLocally(Display* display) {
    sockaddr_storage address{};
    socklen_t length = sizeof address;
    return getsockname(ConnectionNumber(display), reinterpret_cast<sockaddr*>(&address), &length) ==
               0 &&
           address.ss_family == AF_UNIX;
}

} // namespace

bool SharedSegment::isOffered(Display* display) {
    return isConnectedLocally(display) && XShmQueryExtension(display) != 0;
}

std::unique_ptr<SharedSegment> SharedSegment::create(Display* display, std::size_t size) {
    if (!isOffered(display)) {
        return nullptr;
    }
    auto segment = std::make_unique<SharedSegment>(display, size);
    return segment->attach() ? std::move(segment) : nullptr;
}

bool SharedSegment::attach() {
    info_.shmid = shmget(IPC_PRIVATE, size_, IPC_CREAT | 0600);
    if (info_.shmid < 0) {
        return false;
    }
    if (void* address = shmat(info_.shmid, nullptr, 0);
        reinterpret_cast<std::intptr_t>(address) != -1) {
        info_.shmaddr = static_cast<char*>(address);
        info_.readOnly = 1;
        // A server in another container fails, or finds some other segment under our number. So
        // the kernel is asked whether ours has gained a second user.
        if (granted(display_, [this] { XShmAttach(display_, &info_); })) {
            shmid_ds state{};
            attached_ = shmctl(info_.shmid, IPC_STAT, &state) == 0 && state.shm_nattch > 1;
            if (!attached_) {
                XShmDetach(display_, &info_);
            }
        }
    }
    shmctl(info_.shmid, IPC_RMID, nullptr);
    return attached_;
}

SharedSegment::~SharedSegment() {
    if (attached_) {
        XShmDetach(display_, &info_);
    }
    if (info_.shmaddr != nullptr) {
        shmdt(info_.shmaddr);
    }
}

} // namespace glass::x11
