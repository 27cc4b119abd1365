#include "protocols/simulator/serve/served_line.h"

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

class PseudoTerminal final : public ServedLine {
public:
    PseudoTerminal() = default;
    PseudoTerminal(const PseudoTerminal&) = delete;
    PseudoTerminal& operator=(const PseudoTerminal&) = delete;

    ~PseudoTerminal() override
    {
        for (const int descriptor : {openings_, slave_, master_}) {
            if (descriptor >= 0) {
                ::close(descriptor);
            }
        }
    }

    Result<void> create()
    {
        constexpr int flags = O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC;
        std::array<char, 128> path{};
        master_ = posix_openpt(flags);
        if (master_ >= 0 && grantpt(master_) == 0 && unlockpt(master_) == 0 &&
            ptsname_r(master_, path.data(), path.size()) == 0) {
            slave_ = ::open(path.data(), flags);
        }
        if (slave_ < 0 || !makeRaw(slave_)) {
            const QString reason = qt_error_string(errno);
            return fail(ErrorKind::PortMissing,
                        Tr::tr("Could not create a pseudo-terminal: %1. Check that /dev/pts is mounted.").arg(reason));
        }
        path_ = QString::fromLocal8Bit(path.data());
        return {};
    }

    Result<void> watchOpenings()
    {
        openings_ = inotify_init1(IN_NONBLOCK | IN_CLOEXEC);
        if (openings_ < 0 || inotify_add_watch(openings_, qPrintable(path_), IN_OPEN) < 0) {
            const QString reason = qt_error_string(errno);
            return fail(ErrorKind::PortMissing,
                        Tr::tr("Could not watch the pseudo-terminal %1: %2.").arg(path_, reason));
        }
        return {};
    }

    [[nodiscard]] QString name() const override { return path_; }

    [[nodiscard]] std::optional<SerialFormat> format() const override
    {
        termios2 settings{};
        if (ioctl(slave_, TCGETS2, &settings) != 0 || static_cast<int>(settings.c_ospeed) <= 0) {
            return std::nullopt;
        }
        return SerialFormat{static_cast<int>(settings.c_ospeed), (settings.c_cflag & CSTOPB) != 0 ? 2 : 1};
    }

    bool takeOpening() override
    {
        std::array<char, 1024> events{};
        return ::read(openings_, events.data(), events.size()) > 0;
    }

    std::string read(Duration patience) override
    {
        pollfd watched{.fd = master_, .events = POLLIN};
        if (::poll(&watched, 1, static_cast<int>(patience / 1ms)) <= 0) {
            return {};
        }
        std::array<char, 4096> buffer{};
        const ssize_t count = ::read(master_, buffer.data(), buffer.size());
        return {buffer.data(), count > 0 ? static_cast<std::size_t>(count) : 0};
    }

    void write(const std::string& bytes, Instant now) override
    {
        clearUpAfterClients(now);
        if (!bytes.empty()) {
            std::ignore = ::write(master_, bytes.data(), bytes.size());
        }
    }

private:
    void clearUpAfterClients(Instant now)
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

    int master_ = -1;
    int slave_ = -1;    // held open, or the terminal would hang up whenever a client leaves
    int openings_ = -1; // an inotify watch on the terminal
    QString path_;
    int unread_ = 0;
    Instant lastRead_;
};

} // namespace

Result<std::unique_ptr<ServedLine>> servePseudoTerminal(bool watched)
{
    auto terminal = std::make_unique<PseudoTerminal>();
    SY_TRY(terminal->create());
    if (watched) {
        SY_TRY(terminal->watchOpenings());
    }
    return terminal;
}

} // namespace steelyard::sim
