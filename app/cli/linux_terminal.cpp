#include "app/cli/terminal.h"

#include <csignal>
#include <poll.h>
#include <unistd.h>

namespace steelyard::cli {

Interruption::Interruption()
{
    sigset_t caught;
    sigemptyset(&caught);
    for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGUSR2}) {
        sigaddset(&caught, number);
    }
    pthread_sigmask(SIG_BLOCK, &caught, nullptr);
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN); // a file that reaches its quota is then an error like a full disk
    waiter_ = std::jthread([this, caught](const std::stop_token& done) {
        const std::stop_callback wake(done, [self = pthread_self()] { pthread_kill(self, SIGUSR2); });
        for (int number = 0; sigwait(&caught, &number) == 0 && !done.stop_requested();) {
            if (!source_.request_stop()) {
                _exit(128 + number);
            }
        }
    });
}

bool writeText(std::FILE* stream, const QString& text)
{
    const QByteArray bytes = text.toUtf8();
    return std::fwrite(bytes.constData(), bytes.size(), 1, stream) == 1 && std::fflush(stream) == 0;
}

bool inputIsTerminal()
{
    return isatty(STDIN_FILENO) == 1;
}

std::optional<QString> readInputLine(const std::stop_token& stop)
{
    constexpr qsizetype longestLine = 4096;
    QByteArray line;
    while (!stop.stop_requested()) {
        pollfd input{STDIN_FILENO, POLLIN, 0};
        if (poll(&input, 1, 100) == 0) {
            continue;
        }
        char byte = 0;
        if (read(STDIN_FILENO, &byte, 1) != 1) {
            return line.isEmpty() ? std::nullopt : std::optional(QString::fromUtf8(line));
        }
        if (byte == '\n') {
            return QString::fromUtf8(line).trimmed();
        }
        if (line.size() < longestLine) {
            line += byte;
        }
    }
    return std::nullopt;
}

} // namespace steelyard::cli
