#include "run/provenance.h"

#include "build_commit.h"
#include "build_settings.h"
#include "support/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/utsname.h>

#ifdef __APPLE__
#include <sys/sysctl.h>
#endif

/* Asked of the compiler, since CFLAGS can switch these on and off behind Meson's back. */
#ifdef __OPTIMIZE__
#define OPTIMISED true
#else
#define OPTIMISED false
#endif

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define COMPILER_SANITIZES true
#elif defined(__has_feature)
#define COMPILER_SANITIZES                                                                         \
    (__has_feature(address_sanitizer) + __has_feature(undefined_behavior_sanitizer) > 0)
#else
#define COMPILER_SANITIZES false
#endif

static bool build_is_sanitized(void) {
    return COMPILER_SANITIZES || strcmp(BUILD_SANITIZERS, "none") != 0;
}

bool build_is_fit_for_timing(void) {
    return OPTIMISED && !build_is_sanitized();
}

/* The value of the first line of /proc/cpuinfo that has this key, or NULL. */
static char *cpuinfo_value(const char *key) {
    FILE *file = fopen("/proc/cpuinfo", "r");
    if (!file)
        return NULL;
    char *value = NULL;
    char line[256];
    while (!value && fgets(line, sizeof line, file)) {
        const char *separator = strstr(line, ": ");
        if (separator && strncmp(line, key, strlen(key)) == 0)
            value = string_format("%.*s", (int)strcspn(separator + 2, "\n"), separator + 2);
    }
    (void)fclose(file);
    return value;
}

static char *processor_name(void) {
#ifdef __APPLE__
    char brand[256];
    size_t size = sizeof brand;
    if (sysctlbyname("machdep.cpu.brand_string", brand, &size, NULL, 0) == 0)
        return string_copy(brand);
#endif
    char *model = cpuinfo_value("model name");
    if (model)
        return model;
    struct utsname system;
    const char *architecture = uname(&system) == 0 ? system.machine : "unknown";
    char *part = cpuinfo_value("CPU part"); /* all that Linux tells of an ARM core */
    char *name = part ? string_format("%s part %s", architecture, part) : string_copy(architecture);
    free(part);
    return name;
}

struct provenance provenance_collect(const char *kernel) {
    return (struct provenance){
        .version = string_copy(BUILD_VERSION),
        .commit = string_copy(BUILD_COMMIT),
        .compiler = string_copy(BUILD_COMPILER),
        .build_type = string_format("%s%s%s", BUILD_TYPE, OPTIMISED ? "" : ", unoptimised",
                                    build_is_sanitized() ? ", sanitized" : ""),
        .processor = processor_name(),
        .kernel = string_copy(kernel),
    };
}

void provenance_release(struct provenance *provenance) {
    free(provenance->version);
    free(provenance->commit);
    free(provenance->compiler);
    free(provenance->build_type);
    free(provenance->processor);
    free(provenance->kernel);
    *provenance = (struct provenance){0};
}
