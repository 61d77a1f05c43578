#ifndef NIFS_REPORT_FIGURES_RENDER_H
#define NIFS_REPORT_FIGURES_RENDER_H

#include "support/error.h"

enum rendering { RENDERED, GNUPLOT_MISSING, GNUPLOT_FAILED };

/* Runs gnuplot, without a shell, on a script in that folder. Unless it rendered, the error says
 * what went wrong or what to install. */
enum rendering render_script(const char *folder, const char *script, struct error *error);

#endif
