#include "certificate/certify.h"

#include "instances/instance_text.h"
#include "support/memory.h"

struct certificate certify(const struct prover *prover, const struct instance *instance,
                           int64_t makespan, size_t most_letters) {
    const struct evidence evidence = prover_evidence(prover, most_letters);
    return (struct certificate){
        .format = evidence.pivots || evidence.skips_twins ? 2 : 1,
        .checksum = instance_checksum(instance),
        .makespan = makespan,
        .bound = evidence.bound,
        .sequence = {duplicate(prover_sequence(prover), (size_t)instance->jobs, sizeof(int)),
                     instance->jobs},
        .tree = evidence.letters,
        .pivots = {evidence.pivots, instance->jobs}};
}
