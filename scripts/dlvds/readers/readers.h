/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_READERS_H
#define DLVDS_READERS_H

#include "reading.h"

/* Finds at least one timing, or fails. Free @reading either way. @path is where @data is from. */
bool read_timings(const char *path, const u8 *data, size_t size, struct reading *reading);

#endif
