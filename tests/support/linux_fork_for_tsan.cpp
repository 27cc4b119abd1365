// ThreadSanitizer aborts at the clone() with shared memory by which QProcess starts a program, so there it gets a fork.

#ifdef __clang__
#if __has_feature(thread_sanitizer)

#include <cstdarg>

#include <sched.h>
#include <sys/syscall.h>
#include <unistd.h>

extern "C" int clone(int (*child)(void*), void* /*stack*/, int /*flags*/, void* argument, ...) noexcept
{
    const pid_t process = fork();
    if (process == 0) {
        _exit(child(argument));
    }
    va_list rest;
    va_start(rest, argument);
    *va_arg(rest, int*) = static_cast<int>(syscall(SYS_pidfd_open, process, 0)); // Qt asks for CLONE_PIDFD
    va_end(rest);
    return process;
}

#endif
#endif
