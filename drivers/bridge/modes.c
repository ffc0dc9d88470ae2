// SPDX-License-Identifier: GPL-2.0
/* Refuses the modes that panel or transmitter cannot take. */

#include <linux/device.h>
#include <linux/slab.h>

#include <drm/drm_panel.h>

#include "../core/mode.h"
#include "encoder.h"

static int read_foreign_limits(struct dual_encoder *encoder, unsigned int count)
{
	struct display_timing *ranges = kcalloc(count, sizeof(*ranges), GFP_KERNEL);

	if (!ranges)
		return -ENOMEM;

	encoder->panel->funcs->get_timings(encoder->panel, count, ranges);
	for (unsigned int i = 0; i < count; i++)
		dlvds_limits_from_ranges(&encoder->limits[i], &ranges[i]);
	kfree(ranges);

	return 0;
}

int dual_encoder_read_limits(struct dual_encoder *encoder, u32 transmitter_khz)
{
	struct drm_panel *panel = encoder->panel;
	int foreign = 0, ret = 0;

	if (!encoder->sink && panel->funcs->get_timings)
		foreign = panel->funcs->get_timings(panel, 0, NULL);

	/* A panel that tells no ranges leaves only the rules of two links. */
	encoder->limits_count = max(foreign, 1);
	encoder->limits = devm_kcalloc(encoder->dev, encoder->limits_count,
				       sizeof(*encoder->limits), GFP_KERNEL);
	if (!encoder->limits)
		return -ENOMEM;

	if (encoder->sink)
		encoder->limits[0] = encoder->sink->limits;
	else if (foreign > 0)
		ret = read_foreign_limits(encoder, foreign);

	for (unsigned int i = 0; i < encoder->limits_count; i++)
		encoder->limits[i].transmitter_khz = transmitter_khz;

	return ret;
}

/* The set of limits that @timing keeps, or else the first. */
const struct dlvds_limits *dual_encoder_limits_for(const struct dual_encoder *encoder,
						   const struct dlvds_timing *timing)
{
	struct dlvds_verdict verdict;

	for (unsigned int i = 1; i < encoder->limits_count; i++)
		if (!dlvds_check(&encoder->limits[i], timing, &verdict))
			return &encoder->limits[i];

	return &encoder->limits[0];
}

static bool mapping_fits(struct dual_encoder *encoder, char reason[DLVDS_REASON_SIZE])
{
	u32 carried = encoder->wire.mapping, taken = encoder->panel_mapping;

	if (taken && carried && taken != carried)
		snprintf(reason, DLVDS_REASON_SIZE, "the links carry %s, but the panel takes %s",
			 dlvds_mapping_name(carried), dual_mapping_text(taken, "another mapping"));
	else if (taken && !carried)
		strscpy(reason, "the panel takes a mapping that is unknown here",
			DLVDS_REASON_SIZE);
	else if (!carried && dual_chip_straps_mapping(&encoder->power.chip))
		strscpy(reason,
			"the panel has not told its mapping: list the modes first, or give data-mapping",
			DLVDS_REASON_SIZE);
	else
		return true;

	return false;
}

enum drm_mode_status dual_encoder_judge(struct dual_encoder *encoder,
					const struct drm_display_mode *mode)
{
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_timing timing;
	enum drm_mode_status status;

	dlvds_timing_from_mode(&timing, mode);
	status = dlvds_status_judge(encoder->status, encoder->dev,
				    dual_encoder_limits_for(encoder, &timing), mode);
	if (status != MODE_OK)
		return status;

	mutex_lock(&encoder->lock);
	if (!mapping_fits(encoder, reason)) {
		dlvds_status_refuse(encoder->status, encoder->dev, mode, reason);
		status = MODE_BAD;
	}
	mutex_unlock(&encoder->lock);

	return status;
}
