#include "io/private_file.hpp"

#include "base/diagnostics.hpp"

#include <array>
#include <cerrno>
#include <cstdlib>
#include <ctime>
#include <fcntl.h>
#include <fmt/format.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace glass::io {
namespace {

int openPrivately(const std::string& path, int flags) {
    // Without O_NONBLOCK, opening a named pipe would wait for a reader.
    return ::open(path.c_str(),
                  O_WRONLY | O_CREAT | O_NOFOLLOW | O_CLOEXEC | O_NOCTTY | O_NONBLOCK | flags,
                  0600);
}

bool isStream(int descriptor) {
    struct stat status{};
    return fstat(descriptor, &status) == 0 &&
           (S_ISFIFO(status.st_mode) || S_ISSOCK(status.st_mode) || isatty(descriptor) != 0);
}

std::string timeStamp() {
    const std::time_t now = std::time(nullptr);
    std::tm local{};
    localtime_r(&now, &local);
    std::array<char, 32> text{};
    std::strftime(text.data(), text.size(), "%Y.%m.%d.%H.%M.%S", &local);
    return text.data();
}

} // namespace

PrivateFile::PrivateFile(int descriptor, const std::string& path) : descriptor_(descriptor) {
    const int error = errno;
    path_ = path;
    if (!descriptor_) {
        fail(error == ELOOP ? "it is a symbolic link" : base::errorText(error));
    }
}

PrivateFile PrivateFile::append(const std::string& path) {
    PrivateFile file(openPrivately(path, O_APPEND), path);
    struct stat status{};
    if (fstat(file.descriptor_.get(), &status) == 0 && !S_ISCHR(status.st_mode) &&
        status.st_uid != geteuid()) {
        file.fail("it belongs to another user");
    }
    return file;
}

PrivateFile PrivateFile::createStamped(std::string_view prefix, std::string_view suffix) {
    return createNumbered(fmt::format("{}.{}", prefix, timeStamp()), suffix);
}

PrivateFile PrivateFile::create(const std::string& path) {
    return {openPrivately(path, O_EXCL), path};
}

PrivateFile PrivateFile::createNumbered(std::string_view stem, std::string_view suffix) {
    for (int count = 1;; ++count) {
        const std::string path = count == 1 ? fmt::format("{}{}", stem, suffix)
                                            : fmt::format("{}-{}{}", stem, count, suffix);
        if (const int descriptor = openPrivately(path, O_EXCL);
            descriptor >= 0 || errno != EEXIST) {
            return {descriptor, path};
        }
    }
}

PrivateFile PrivateFile::standardOutput() {
    const std::string name = "standard output";
    // A newly opened descriptor can be non-blocking without affecting the other programs that share
    // the stream.
    const int own = isStream(STDOUT_FILENO)
                        ? ::open("/proc/self/fd/1", O_WRONLY | O_CLOEXEC | O_NOCTTY | O_NONBLOCK)
                        : -1;
    return {own >= 0 ? own : fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, 0), name};
}

std::optional<int> PrivateFile::stream() const {
    const int descriptor = descriptor_.get();
    if (!isStream(descriptor)) {
        return std::nullopt;
    }
    fcntl(descriptor, F_SETFL, fcntl(descriptor, F_GETFL) | O_NONBLOCK);
    return descriptor;
}

void PrivateFile::write(std::string_view bytes) const {
    while (!bytes.empty()) {
        if (const ssize_t count = ::write(descriptor_.get(), bytes.data(), bytes.size());
            count >= 0) {
            bytes.remove_prefix(count);
        } else if (errno == EAGAIN) {
            pollfd wanted{descriptor_.get(), POLLOUT, 0};
            poll(&wanted, 1, -1);
        } else if (errno != EINTR) {
            fail(base::errorText(errno));
        }
    }
}

void PrivateFile::fail(std::string_view cause) const {
    throw base::Failure(fmt::format("cannot write to {}: {}", path_, cause));
}

std::string outputFolder(bool loginShell) {
    const char* home = loginShell ? std::getenv("HOME") : nullptr;
    return home != nullptr && *home != '\0' ? std::string(home) + "/" : "";
}

} // namespace glass::io
