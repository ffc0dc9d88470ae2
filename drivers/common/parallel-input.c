// SPDX-License-Identifier: GPL-2.0
/* The parallel input of a transmitter chip, as its endpoint states it. */

#include <linux/device.h>
#include <linux/media-bus-format.h>
#include <linux/of.h>

#include <drm/drm_connector.h>

#include "../compat/kernel.h"
#include "parallel-input.h"

/**
 * dlvds_read_parallel_input() - read bus-width, data-shift and pclk-sample
 * @dev: the device whose probe fails if they make no sense
 * @endpoint: of the chip's port@0
 * @input: the result
 *
 * Return: 0 or -EINVAL.
 */
int dlvds_read_parallel_input(struct device *dev, const struct device_node *endpoint,
			      struct dlvds_parallel_input *input)
{
	u32 width = 24, shift = 0, rising = 0;

	of_property_read_u32(endpoint, "bus-width", &width);
	of_property_read_u32(endpoint, "data-shift", &shift);
	of_property_read_u32(endpoint, "pclk-sample", &rising);

	if (width == 24 && !shift)
		input->bus_format = MEDIA_BUS_FMT_RGB888_1X24;
	else if (width == 18 && !shift)
		input->bus_format = MEDIA_BUS_FMT_RGB666_1X18;
	else if (width == 18 && shift == 2)
		input->bus_format = MEDIA_BUS_FMT_RGB666_1X24_CPADHI;
	else
		return dev_err_probe(dev, -EINVAL,
				     "bus-width = %u with data-shift = %u: use 24, 18, or 18 with a shift of 2\n",
				     width, shift);
	if (rising > 1)
		return dev_err_probe(dev, -EINVAL, "pclk-sample = %u, must be 0 or 1\n", rising);

	input->bus_flags = DRM_BUS_FLAG_DE_HIGH;
	if (rising)
		input->bus_flags |= DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE |
				    DRM_BUS_FLAG_SYNC_SAMPLE_POSEDGE;
	else
		input->bus_flags |= DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE |
				    DRM_BUS_FLAG_SYNC_SAMPLE_NEGEDGE;

	return 0;
}
EXPORT_SYMBOL_NS_GPL(dlvds_read_parallel_input, DLVDS_INTERNAL);
