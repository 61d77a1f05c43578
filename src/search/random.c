#include "search/random.h"

void random_shuffle(struct random *random, const int *items, int count, int *shuffled) {
    struct random local = *random; /* stays in a register */
    for (int k = 0; k < count; k++) {
        const int place = random_below(&local, k + 1);
        shuffled[k] = shuffled[place];
        shuffled[place] = items[k];
    }
    *random = local;
}

/* Von Neumann's method, for x up to 1. The first k fractions fall in turn below x and each other
 * with probability x^k / k!, so the falling run has an even length with probability
 * 1 - x + x^2 / 2! - ... = exp(-x). */
static bool falling_run_is_even(struct random *random, double x) {
    for (bool even = true;; even = !even) {
        const double next = random_fraction(random);
        if (next >= x)
            return even;
        x = next;
    }
}

bool random_exp_chance(struct random *random, double x) {
    while (x > 1) {
        if (!falling_run_is_even(random, 1))
            return false;
        x -= 1;
    }
    return falling_run_is_even(random, x);
}
