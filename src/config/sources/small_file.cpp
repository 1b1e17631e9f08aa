#include "config/sources/small_file.hpp"

#include <array>
#include <cerrno>
#include <cstddef>
#include <fcntl.h>
#include <unistd.h>

namespace glass::config {
namespace {

constexpr std::size_t largestResourceFile = 4 << 20;

} // namespace

base::Descriptor openWithoutWaiting(const std::string& path) {
    base::Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
    if (file) {
        ::fcntl(file.get(), F_SETFL, 0);
    }
    return file;
}

int readAll(const base::Descriptor& file, std::string& bytes) {
    std::array<char, 16384> buffer;
    while (bytes.size() <= largestResourceFile) {
        const ssize_t count = ::read(file.get(), buffer.data(), buffer.size());
        if (count > 0) {
            bytes.append(buffer.data(), count);
        } else if (count == 0 || errno != EINTR) {
            return count == 0 ? 0 : errno;
        }
    }
    return EFBIG;
}

int readConfigurationFile(const std::string& path, std::string& bytes) {
    const base::Descriptor file = openWithoutWaiting(path);
    return file ? readAll(file, bytes) : errno;
}

} // namespace glass::config
