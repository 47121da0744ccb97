#include "draw.h"

#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

/* Nobody could read more arrows than the first. Past the second, laying a tangled automaton out in
 * columns takes minutes, so it is laid out by springs. */
enum { MOST_ARROWS = 1000, MOST_ARROWS_IN_COLUMNS = 250, BUFFER_SIZE = 1 << 14 };

/* The DOT text, on its way to dot. */
typedef struct Graph {
    FILE *text;
    size_t arrows;
} Graph;

extern char **environ;

static volatile sig_atomic_t running;

void draw_interrupt(void) {
    if (running > 0)
        (void)kill(running, SIGTERM);
}

static bool write_graph(void *data, const char *bytes, size_t length) {
    Graph *graph = data;
    for (size_t i = 0; i < length; i++)
        graph->arrows += bytes[i] == '>';
    return fwrite(bytes, 1, length, graph->text) == length;
}

/* Returns an error number. */
static int start_dot(const char *type, const Graph *graph, int output, pid_t *child) {
    char program[] = "dot";
    char springs[] = "-Kneato";
    char apart[] = "-Goverlap=scale";
    char format[16];
    (void)snprintf(format, sizeof format, "-T%s", type);
    char *const arguments[] = {
        program, format, graph->arrows > MOST_ARROWS_IN_COLUMNS ? springs : NULL, apart, NULL};
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error)
        return error;
    error = posix_spawn_file_actions_adddup2(&actions, fileno(graph->text), STDIN_FILENO);
    if (!error)
        error = posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    if (!error)
        error = posix_spawnp(child, program, &actions, NULL, arguments, environ);
    (void)posix_spawn_file_actions_destroy(&actions);
    return error;
}

/* The picture comes back through a pipe, so that every write to the file is checked here. */
static Exit run_dot(const char *type, const Graph *graph, File *file) {
    int ends[2];
    if (pipe(ends) != 0)
        return complain("cannot run dot: %s", strerror(errno));
    (void)fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    (void)signal(SIGCHLD, SIG_DFL); /* were it ignored, there would be no status to wait for */
    pid_t child = 0;
    const int error = start_dot(type, graph, ends[1], &child);
    running = error ? 0 : child;
    (void)close(ends[1]);
    char buffer[BUFFER_SIZE];
    for (ssize_t got = 0; (got = read(ends[0], buffer, sizeof buffer)) > 0;)
        file_write(file, buffer, (size_t)got);
    (void)close(ends[0]);
    int status = 0;
    const bool succeeded = !error && waitpid(child, &status, 0) == child && WIFEXITED(status) &&
                           WEXITSTATUS(status) == 0;
    running = 0;
    if (error)
        return complain(
            "%s is drawn by Graphviz's `dot`, which cannot be run (%s); install the package "
            "graphviz, or write a .dot file",
            type, strerror(error));
    return succeeded ? EXIT_DONE : complain("Graphviz's `dot` could not draw %s", file->path);
}

Exit draw(const upc_set *set, const upc_write_options *options, const char *type, File *file) {
    Graph graph = {tmpfile(), 0};
    if (!graph.text)
        return complain("cannot make a temporary file: %s", strerror(errno));
    upc_write_options limited = *options;
    limited.max_arrows = MOST_ARROWS;
    const upc_status status = upc_set_write(set, UPC_FORMAT_DOT, &limited, write_graph, &graph);
    Exit outcome = exit_for(status);
    if (status == UPC_ERROR_IO || (status == UPC_OK && fseek(graph.text, 0, SEEK_SET) != 0))
        outcome = complain("cannot write a temporary file: %s", strerror(errno));
    terminal_clear();
    if (outcome == EXIT_DONE)
        outcome = run_dot(type, &graph, file);
    (void)fclose(graph.text);
    return outcome;
}
