/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_DIAGRAM_H
#define DLVDS_DIAGRAM_H

#include "monitor.h"
#include "swing.h"

/* One cycle, and Vcc's return. */
#define DIAGRAM_EDGES	(2 * PIN_COUNT + 1)

struct edge {
	s64 at_us;
	enum pin pin;
};

/**
 * struct trace - a monitor, and what a diagram needs beside it
 * @monitor: the judge
 * @origin: where the edges were seen, as a sentence
 * @started_high: each pin's level before its first edge
 * @hidden: the pins that were not recorded
 * @step_names: as they are shown; NULL for a step that is not judged
 * @samples: of a recording, or NULL
 * @swings: of its channels
 * @edges: the first ones
 * @edge_count: their number
 */
struct trace {
	struct monitor monitor;
	const char *origin;
	bool started_high[PIN_COUNT];
	bool hidden[PIN_COUNT];
	const char *step_names[DLVDS_STEP_COUNT];
	struct samples *samples;
	const struct swing *swings;
	struct edge edges[DIAGRAM_EDGES];
	size_t edge_count;
};

void trace_init(struct trace *trace, const struct dlvds_panel_desc *desc, const char *origin);
void trace_level(struct trace *trace, s64 now_us, enum pin pin, bool high);
void save_diagram(const char *path, const struct dlvds_panel_desc *desc, const struct trace *trace);

#endif
