#include "search/he_nifs/local_search.h"

static int deadline(struct search *search, int percent) {
    const int end = search_percent(search) + percent;
    return end < 100 ? end : 100;
}

void ls1(struct search *search, struct sequence *sequence, int percent) {
    const int end = deadline(search, percent);
    while (search_percent(search) < end && search_take_best_step(search, sequence))
        continue;
    search_offer(search, sequence);
}

void ls2(struct search *search, struct sequence *sequence, int percent) {
    const int end = deadline(search, percent);
    while (search_percent(search) < end) {
        const int64_t start = sequence->makespan;
        const struct move insertion = search_best_insertion(search, sequence);
        if (insertion.makespan < sequence->makespan)
            sequence_move(sequence, insertion);
        const struct move swap =
            search_running(search) ? search_best_swap(search, sequence) : NO_MOVE;
        if (swap.makespan < sequence->makespan)
            sequence_swap(sequence, swap);
        if (sequence->makespan == start)
            break;
    }
    search_offer(search, sequence);
}
