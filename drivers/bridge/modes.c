// SPDX-License-Identifier: GPL-2.0
/* Refuses the modes that panel or transmitter cannot take. */

#include <linux/device.h>
#include <linux/slab.h>

#include <drm/drm_panel.h>
#include <drm/drm_print.h>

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

static enum drm_mode_status status_of(const struct dlvds_finding *broken)
{
	switch (broken->rule) {
	case DLVDS_RULE_SCAN:
		return broken->value & DLVDS_INTERLACE ? MODE_NO_INTERLACE : MODE_NO_DBLESCAN;
	case DLVDS_RULE_WIDTH:
	case DLVDS_RULE_HEIGHT:
		return MODE_PANEL;
	case DLVDS_RULE_FC:
	case DLVDS_RULE_TRANSMITTER:
		return broken->value < broken->min ? MODE_CLOCK_LOW : MODE_CLOCK_HIGH;
	case DLVDS_RULE_TV:
		return MODE_V_ILLEGAL;
	case DLVDS_RULE_FRAME_RATE:
		return MODE_VSYNC;
	case DLVDS_RULE_LINE_RATE:
		return MODE_HSYNC;
	default:
		return MODE_H_ILLEGAL;
	}
}

static enum drm_mode_status find_fault(struct dual_encoder *encoder,
				       const struct dlvds_timing *timing)
{
	const struct dlvds_limits *limits = dual_encoder_limits_for(encoder, timing);
	struct dlvds_verdict verdict;
	const struct dlvds_finding *broken = dlvds_check(limits, timing, &verdict);

	if (broken) {
		dlvds_explain(limits, broken, encoder->refusal);
		return status_of(broken);
	}

	if (encoder->panel_mapping && encoder->panel_mapping != encoder->wire.mapping) {
		snprintf(encoder->refusal, sizeof(encoder->refusal),
			 "the links carry %s, but the panel takes %s",
			 dlvds_mapping_name(encoder->wire.mapping),
			 dlvds_mapping_name(encoder->panel_mapping) ?: "another mapping");
		return MODE_BAD;
	}

	return MODE_OK;
}

/* Userspace can ask at will, so the reason goes to the debug log and to debugfs only. */
enum drm_mode_status dual_encoder_judge(struct dual_encoder *encoder, struct drm_device *drm,
					const struct drm_display_mode *mode)
{
	struct dlvds_timing timing;
	enum drm_mode_status status;

	dlvds_timing_from_mode(&timing, mode);

	mutex_lock(&encoder->lock);
	status = find_fault(encoder, &timing);
	if (status != MODE_OK) {
		encoder->refused = timing;
		drm_dbg_kms(drm, "%s refuses " DRM_MODE_FMT ": %s\n", dev_name(encoder->dev),
			    DRM_MODE_ARG(mode), encoder->refusal);
	}
	mutex_unlock(&encoder->lock);

	return status;
}
