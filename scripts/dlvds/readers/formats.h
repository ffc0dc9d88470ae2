/* SPDX-License-Identifier: GPL-2.0 */
/* The reader of each format. Each passes over what is not its own. */
#ifndef DLVDS_FORMATS_H
#define DLVDS_FORMATS_H

#include "reading.h"

struct lines;

bool read_modelines(const struct lines *lines, struct reading *reading);
bool read_modetest(const struct lines *lines, struct reading *reading);
bool read_mode_blocks(const struct lines *lines, struct reading *reading);
bool read_pi_timings(const struct lines *lines, struct reading *reading);
bool read_named_figures(const struct lines *lines, struct reading *reading);
bool read_patterns(const struct lines *lines, struct reading *reading);
bool read_video_options(const struct lines *lines, struct reading *reading);
bool read_edid_dumps(const struct lines *lines, struct reading *reading);

void list_leftovers(const struct lines *lines, struct reading *reading);

#define EDID_BLOCK_SIZE	128

bool is_edid(const u8 *data, size_t size);
bool read_edid(const u8 *data, size_t size, u32 line, struct reading *reading);

#endif
