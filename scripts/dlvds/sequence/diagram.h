/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_DIAGRAM_H
#define DLVDS_DIAGRAM_H

#include "monitor.h"

/* One cycle, and Vcc's return. */
#define DIAGRAM_EDGES	(2 * PIN_COUNT + 1)

struct edge {
	s64 at_us;
	enum pin pin;
};

void save_diagram(const char *path, const struct dlvds_sheet *sheet, const struct monitor *monitor,
		  const struct edge *edges, size_t count);

#endif
