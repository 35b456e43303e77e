/* Runs each test in a process of its own, and ends with Criterion's closing line. */
#include "criterion/criterion.h"

#include <stdarg.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    SKIP_STATUS = 77
};

static struct bare_test *tests;
static bool has_failed;

void bare_register(struct bare_test *test)
{
    test->next = tests;
    tests = test;
}

__attribute__((format(printf, 3, 0))) void bare_fail(const char *file, int line, const char *format,
                                                     ...)
{
    va_list arguments;
    va_start(arguments, format);
    printf("%s:%d: assertion failed: ", file, line);
    vprintf(format, arguments);
    puts("");
    va_end(arguments);
    has_failed = true;
}

void bare_skip(void)
{
    exit(SKIP_STATUS);
}

static void run(const struct bare_test *test)
{
    struct bare_test suite = {0};
    for (const struct bare_test *other = tests; other; other = other->next) {
        if (!other->body && strcmp(other->suite, test->suite) == 0)
            suite = *other;
    }
    void (*steps[])(void) = {suite.init, test->init, test->body, test->fini, suite.fini};
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++) {
        if (steps[i])
            steps[i]();
    }
    exit(has_failed);
}

int main(void)
{
    int passed = 0;
    int failed = 0;
    setvbuf(stdout, NULL, _IOLBF, 0);
    for (const struct bare_test *test = tests; test; test = test->next) {
        if (!test->body)
            continue;
        pid_t child = fork();
        if (child == 0)
            run(test);
        int status = -1;
        waitpid(child, &status, 0);
        bool is_skipped = WIFEXITED(status) && WEXITSTATUS(status) == SKIP_STATUS;
        if (status != 0)
            printf("[%s] %s::%s\n", is_skipped ? "SKIP" : "FAIL", test->suite, test->name);
        passed += status == 0;
        failed += status != 0 && !is_skipped;
    }
    printf("[====] Synthesis: Tested: %d | Passing: %d | Failing: %d\n", passed + failed, passed,
           failed);
    return failed > 0;
}
