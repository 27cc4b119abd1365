#include "protocols/simulator/serve/posix_terminal.h"

#include "core/base/tr.h"

#include <array>
#include <cerrno>
#include <cstdlib>
#include <tuple>

// The kernel's termios2 holds any rate as a number. Its header cannot be mixed with <termios.h>.
#include <asm/termbits.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/inotify.h>
#include <sys/ioctl.h>
#include <unistd.h>

namespace steelyard::sim {

namespace {

constexpr Duration unreadLifetime = 1s;

bool makeRaw(int descriptor)
{
    termios2 settings{};
    if (ioctl(descriptor, TCGETS2, &settings) != 0) {
        return false;
    }
    settings.c_iflag = 0;
    settings.c_oflag = 0;
    settings.c_lflag = 0;
    settings.c_cflag = CS8 | CREAD | CLOCAL | B9600;
    settings.c_cc[VMIN] = 1;
    settings.c_cc[VTIME] = 0;
    return ioctl(descriptor, TCSETS2, &settings) == 0;
}

} // namespace

Result<std::unique_ptr<PosixTerminal>> PosixTerminal::create()
{
    auto terminal = std::make_unique<PosixTerminal>();
    constexpr int flags = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC;
    std::array<char, 128> path{};
    const int master = terminal->master_ = posix_openpt(flags);
    if (master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0 &&
        ptsname_r(master, path.data(), path.size()) == 0) {
        terminal->slave_ = ::open(path.data(), flags);
    }
    if (terminal->slave_ < 0 || !makeRaw(terminal->slave_)) {
        const QString reason = qt_error_string(errno);
        return fail(ErrorKind::PortMissing,
                    Tr::tr("Could not create a pseudo-terminal: %1. Check that /dev/pts is mounted.").arg(reason));
    }
    terminal->path_ = QString::fromLocal8Bit(path.data());
    return terminal;
}

PosixTerminal::~PosixTerminal()
{
    for (const int descriptor : {openings_, slave_, master_}) {
        if (descriptor >= 0) {
            ::close(descriptor);
        }
    }
}

std::optional<SerialFormat> PosixTerminal::format() const
{
    termios2 settings{};
    if (ioctl(slave_, TCGETS2, &settings) != 0 || static_cast<int>(settings.c_ospeed) <= 0) {
        return std::nullopt;
    }
    return SerialFormat{static_cast<int>(settings.c_ospeed), (settings.c_cflag & CSTOPB) != 0 ? 2 : 1};
}

Result<void> PosixTerminal::watchOpenings()
{
    openings_ = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
    if (openings_ < 0 || inotify_add_watch(openings_, qPrintable(path_), IN_OPEN) < 0) {
        const QString reason = qt_error_string(errno);
        return fail(ErrorKind::PortMissing, Tr::tr("Could not watch the pseudo-terminal %1: %2.").arg(path_, reason));
    }
    return {};
}

bool PosixTerminal::takeOpening()
{
    std::array<char, 1024> events{};
    return ::read(openings_, events.data(), events.size()) > 0;
}

std::string PosixTerminal::read(Duration patience)
{
    pollfd watched{.fd = master_, .events = POLLIN};
    if (::poll(&watched, 1, static_cast<int>(patience / 1ms)) <= 0) {
        return {};
    }
    std::array<char, 4096> buffer{};
    const ssize_t count = ::read(master_, buffer.data(), buffer.size());
    return {buffer.data(), count > 0 ? static_cast<std::size_t>(count) : 0};
}

void PosixTerminal::write(const std::string& bytes)
{
    if (!bytes.empty()) {
        std::ignore = ::write(master_, bytes.data(), bytes.size());
    }
}

void PosixTerminal::tidy(Instant now)
{
    // The lock of a client that was killed would last as long as our own descriptor, so no lock is let stand.
    ioctl(slave_, TIOCNXCL);

    int unread = 0;
    ioctl(slave_, FIONREAD, &unread);
    if (unread == 0 || unread < unread_) {
        lastRead_ = now;
    } else if (now - lastRead_ > unreadLifetime) {
        ioctl(slave_, TCFLSH, TCIFLUSH);
        unread = 0;
        lastRead_ = now;
    }
    unread_ = unread;
}

} // namespace steelyard::sim
