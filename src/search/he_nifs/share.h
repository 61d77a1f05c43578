/* Shares of a count. The allowance keeps 0.1 of 30 at 3, although the double 0.1 is above 1/10. */
#ifndef NIFS_SEARCH_HE_NIFS_SHARE_H
#define NIFS_SEARCH_HE_NIFS_SHARE_H

#define SHARE_ALLOWANCE 1e-9

/* Rounded up. */
static inline int share_of(int count, double share) {
    return (int)(count * share + (1 - SHARE_ALLOWANCE));
}

/* Rounded down. */
static inline int share_within(int count, double share) {
    return (int)(count * share + SHARE_ALLOWANCE);
}

#endif
