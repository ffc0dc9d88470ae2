/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PRINT_TIMING_H
#define DLVDS_PRINT_TIMING_H

#include "core/explain.h"

double refresh_hz(const struct dlvds_timing *timing);

/* None of these ends its last line. */
void print_summary(FILE *out, const struct dlvds_timing *timing);
void print_modeline(FILE *out, const struct dlvds_timing *timing);
void print_dt_node(FILE *out, const struct dlvds_timing *timing);
void print_dpi_timings(FILE *out, const struct dlvds_timing *timing);

#endif
