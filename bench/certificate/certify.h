/* What a prover has shown, as a certificate. The checker does not depend on this. */
#ifndef NIFS_CERTIFICATE_CERTIFY_H
#define NIFS_CERTIFICATE_CERTIFY_H

#include "certificate/certificate.h"
#include "proof/prover.h"

/* Of a stopped prover, in the oldest format that can hold prover_evidence(). The caller frees it.
 */
struct certificate certify(const struct prover *prover, const struct instance *instance,
                           int64_t makespan, size_t most_letters);

#endif
