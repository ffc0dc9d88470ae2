/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PARALLEL_INPUT_H
#define DLVDS_PARALLEL_INPUT_H

#include <linux/types.h>

struct device;
struct device_node;

/**
 * struct dlvds_parallel_input - what a display controller must send to a transmitter chip
 * @bus_format: a MEDIA_BUS_FMT_* value
 * @bus_flags: DRM_BUS_FLAG_* bits
 */
struct dlvds_parallel_input {
	u32 bus_format;
	u32 bus_flags;
};

int dlvds_read_parallel_input(struct device *dev, const struct device_node *endpoint,
			      struct dlvds_parallel_input *input);

#endif
