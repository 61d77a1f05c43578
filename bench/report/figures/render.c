#include "report/figures/render.h"

#include "support/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CANNOT_START = 126, NOT_FOUND = 127 };

/* gnuplot takes a file name that starts with < for a command, hence the ./ */
static _Noreturn void become_gnuplot(const char *folder, const char *script, int messages) {
    const int input = chdir(folder) == 0 ? open("/dev/null", O_RDONLY) : -1;
    if (input < 0 || dup2(input, STDIN_FILENO) < 0 || dup2(messages, STDOUT_FILENO) < 0 ||
        dup2(messages, STDERR_FILENO) < 0)
        _exit(CANNOT_START);
    execlp("gnuplot", "gnuplot", "--default-settings", string_format("./%s", script), (char *)NULL);
    _exit(errno == ENOENT || errno == EACCES ? NOT_FOUND : CANNOT_START);
}

/* Reads to the end, and keeps the last of it: gnuplot's complaint comes after the faulty line. */
static void read_messages(int source, char *text, size_t room) {
    size_t size = 0;
    for (ssize_t got = 1; got > 0 || (got < 0 && errno == EINTR);) {
        if (size + 1 == room) {
            memmove(text, text + size / 2, size - size / 2);
            size -= size / 2;
        }
        got = read(source, text + size, room - 1 - size);
        size += got > 0 ? (size_t)got : 0;
    }
    while (size > 0 && text[size - 1] == '\n')
        size--;
    text[size] = '\0';
}

/* The child's wait status, or -1 with errno set. */
static int run_gnuplot(const char *folder, const char *script, char *messages, size_t room) {
    int ends[2], status = -1;
    if (pipe(ends) != 0)
        return -1;
    const pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        become_gnuplot(folder, script, ends[1]);
    }
    close(ends[1]);
    if (child > 0)
        read_messages(ends[0], messages, room);
    close(ends[0]);
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return status;
}

enum rendering render_script(const char *folder, const char *script, struct error *error) {
    char messages[1024] = "";
    const int status = run_gnuplot(folder, script, messages, sizeof messages);
    if (status == 0)
        return RENDERED;
    if (status > 0 && WIFEXITED(status) && WEXITSTATUS(status) == NOT_FOUND && !*messages) {
        error_set(error,
                  "gnuplot is missing, so only the .gp scripts are written. Install it (Debian and "
                  "Ubuntu: apt install gnuplot-nox; macOS: brew install gnuplot), then run "
                  "'gnuplot %s' in %s, or repeat the command",
                  script, folder);
        return GNUPLOT_MISSING;
    }
    const char *last_line = strrchr(messages, '\n') ? strrchr(messages, '\n') + 1 : messages;
    error_set(error, "gnuplot failed on %s in %s: %s", script, folder,
              status < 0   ? strerror(errno)
              : *last_line ? last_line
                           : "it gave no reason");
    return GNUPLOT_FAILED;
}
