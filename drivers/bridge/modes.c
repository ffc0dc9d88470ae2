// SPDX-License-Identifier: GPL-2.0
/* Refuses the modes that panel or transmitter cannot take. */

#include <linux/device.h>
#include <linux/slab.h>

#include <drm/drm_panel.h>

#include "../common/mode.h"
#include "bridge.h"

static int read_foreign_limits(struct lvds_bridge *lvds, unsigned int count)
{
	struct display_timing *ranges = kcalloc(count, sizeof(*ranges), GFP_KERNEL);

	if (!ranges)
		return -ENOMEM;

	lvds->panel->funcs->get_timings(lvds->panel, count, ranges);
	for (unsigned int i = 0; i < count; i++)
		dlvds_limits_from_ranges(&lvds->limits[i], &ranges[i]);
	kfree(ranges);

	return 0;
}

int lvds_bridge_read_limits(struct lvds_bridge *lvds, u32 transmitter_khz)
{
	struct drm_panel *panel = lvds->panel;
	int foreign = 0, ret = 0;

	if (!lvds->sink && panel->funcs->get_timings)
		foreign = panel->funcs->get_timings(panel, 0, NULL);

	/* A panel that tells no ranges leaves only the rules of two links. */
	lvds->limits_count = max(foreign, 1);
	lvds->limits = devm_kcalloc(lvds->dev, lvds->limits_count,
				    sizeof(*lvds->limits), GFP_KERNEL);
	if (!lvds->limits)
		return -ENOMEM;

	if (lvds->sink)
		lvds->limits[0] = lvds->sink->limits;
	else if (foreign > 0)
		ret = read_foreign_limits(lvds, foreign);

	for (unsigned int i = 0; i < lvds->limits_count; i++)
		lvds->limits[i].transmitter_khz = transmitter_khz;

	return ret;
}

/* The set of limits that @timing keeps, or else the first. */
const struct dlvds_limits *lvds_bridge_limits_for(const struct lvds_bridge *lvds,
						  const struct dlvds_timing *timing)
{
	struct dlvds_verdict verdict;

	for (unsigned int i = 1; i < lvds->limits_count; i++)
		if (!dlvds_check(&lvds->limits[i], timing, &verdict))
			return &lvds->limits[i];

	return &lvds->limits[0];
}

static bool mapping_fits(struct lvds_bridge *lvds, char reason[DLVDS_REASON_SIZE])
{
	u32 carried = lvds->wire.mapping, taken = lvds->panel_mapping;

	if (taken && carried && taken != carried)
		snprintf(reason, DLVDS_REASON_SIZE, "the links carry %s, but the panel takes %s",
			 dlvds_mapping_name(carried), dual_mapping_text(taken, "another mapping"));
	else if (taken && !carried)
		strscpy(reason, "the panel takes a mapping that is unknown here",
			DLVDS_REASON_SIZE);
	else if (!carried && dual_chip_straps_mapping(&lvds->power.chip))
		strscpy(reason,
			"the panel has not told its mapping: list the modes first, or give data-mapping",
			DLVDS_REASON_SIZE);
	else
		return true;

	return false;
}

enum drm_mode_status lvds_bridge_check_mode(struct lvds_bridge *lvds,
					    const struct drm_display_mode *mode)
{
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_timing timing;
	enum drm_mode_status status;

	dlvds_timing_from_mode(&timing, mode);
	status = dlvds_status_mode_valid(lvds->status, lvds->dev,
					 lvds_bridge_limits_for(lvds, &timing), mode);
	if (status != MODE_OK)
		return status;

	mutex_lock(&lvds->lock);
	if (!mapping_fits(lvds, reason)) {
		dlvds_status_refuse(lvds->status, lvds->dev, mode, reason);
		status = MODE_BAD;
	}
	mutex_unlock(&lvds->lock);

	return status;
}
