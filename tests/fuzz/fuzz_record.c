/* What a run folder holds: records and the manifest. */
#include "fuzz.h"

#include "store/manifest.h"
#include "store/record.h"

static void try_record(const char *bytes, size_t size) {
    struct record record, stored;
    struct error error = {""};
    if (record_from_json(bytes, size, &record, &error) != RECORD_WHOLE) {
        REQUIRE(error.message[0]);
        return;
    }
    char *const text = record_to_json(&record);
    REQUIRE(record_from_json(text, strlen(text), &stored, &error) == RECORD_WHOLE);
    char *const again = record_to_json(&stored);
    REQUIRE(strcmp(text, again) == 0 && stored.makespan == record.makespan);
    free(again);
    free(text);
    record_free(&stored);
    record_free(&record);
}

static void try_manifest(const char *bytes, size_t size) {
    struct manifest manifest, stored;
    struct error error = {""};
    if (!manifest_from_json(bytes, size, &manifest, &error)) {
        REQUIRE(error.message[0]);
        return;
    }
    char *const text = manifest_to_json(&manifest);
    REQUIRE(manifest_from_json(text, strlen(text), &stored, &error));
    REQUIRE(manifest_run_count(&stored) == manifest_run_count(&manifest));
    free(text);
    manifest_free(&stored);
    manifest_free(&manifest);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    try_record((const char *)bytes, size);
    try_manifest((const char *)bytes, size);
    return 0;
}
