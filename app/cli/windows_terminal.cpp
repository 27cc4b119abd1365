#include "app/cli/terminal.h"

#include <cerrno>
#include <future>

#include <windows.h>

namespace steelyard::cli {

namespace {

constexpr qsizetype longestLine = 4096;

// Windows' handler takes no context.
std::stop_source& interruptions()
{
    static std::stop_source source;
    return source;
}

BOOL WINAPI interrupt(DWORD event)
{
    const bool first = interruptions().request_stop();
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT) {
        Sleep(INFINITE); // Windows ends the program when this returns, and after 5 s in any case
    }
    if (!first) {
        TerminateProcess(GetCurrentProcess(), 130);
    }
    return TRUE;
}

bool isConsole(HANDLE stream)
{
    DWORD mode = 0;
    return GetConsoleMode(stream, &mode) != 0;
}

// `read` gives one character, or nothing at the end of the input.
template <typename Character, typename Read>
std::optional<std::basic_string<Character>> readUpToLineEnd(HANDLE input, const Read& read)
{
    std::basic_string<Character> line;
    Character character = 0;
    for (DWORD count = 0; read(input, &character, 1, &count, nullptr) != 0 && count == 1;) {
        if (character == '\n') {
            return line;
        }
        if (std::ssize(line) < longestLine) {
            line += character;
        }
    }
    return line.empty() ? std::nullopt : std::optional(line);
}

std::optional<QString> awaitLine()
{
    constexpr QChar ctrlZ(26);
    HANDLE input = GetStdHandle(STD_INPUT_HANDLE);
    if (isConsole(input)) {
        const std::optional<std::wstring> line = readUpToLineEnd<wchar_t>(input, ReadConsoleW);
        const QString text = QString::fromStdWString(line.value_or(std::wstring()));
        return line && !text.startsWith(ctrlZ) ? std::optional(text.trimmed()) : std::nullopt;
    }
    const std::optional<std::string> line = readUpToLineEnd<char>(input, ReadFile);
    return line ? std::optional(QString::fromStdString(*line).trimmed()) : std::nullopt;
}

} // namespace

Interruption::Interruption() : source_(interruptions())
{
    SetConsoleCtrlHandler(interrupt, TRUE);
}

bool writeText(std::FILE* stream, const QString& text)
{
    HANDLE output = GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    const QByteArray bytes = text.toUtf8();
    DWORD written = 0;
    if ((isConsole(output) ? WriteConsoleW(output, text.utf16(), text.size(), &written, nullptr)
                           : WriteFile(output, bytes.constData(), bytes.size(), &written, nullptr)) != 0) {
        return true;
    }
    switch (GetLastError()) {
    case ERROR_NO_DATA:
    case ERROR_BROKEN_PIPE: errno = EPIPE; break;
    case ERROR_DISK_FULL: errno = ENOSPC; break;
    default: errno = EIO;
    }
    return false;
}

bool inputIsTerminal()
{
    return isConsole(GetStdHandle(STD_INPUT_HANDLE));
}

// A read cannot be given a deadline, so a thread waits for the line. One that comes after a stop goes to the next call.
std::optional<QString> readInputLine(const std::stop_token& stop)
{
    static std::future<std::optional<QString>> awaited;
    while (!stop.stop_requested()) {
        if (!awaited.valid()) {
            std::packaged_task reading(awaitLine);
            awaited = reading.get_future();
            std::thread(std::move(reading)).detach();
        }
        if (awaited.wait_for(std::chrono::milliseconds(100)) == std::future_status::ready) {
            return awaited.get();
        }
    }
    return std::nullopt;
}

} // namespace steelyard::cli
