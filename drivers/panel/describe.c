// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a datasheet from a device tree. The tool runs this too, so that it takes
 * and refuses the same trees as the driver; that rules out the kernel's of_*()
 * helpers, which also let a minimum exceed its maximum.
 */

#include "describe.h"

/* Beyond these, a figure is taken for a slip of the unit. */
static const struct dlvds_range sane_clock_hz = { 1000000, 1000000000 };
static const struct dlvds_range sane_active = { 2, 8192 };
static const struct dlvds_range sane_porch = { 0, 16384 };
static const struct dlvds_range sane_size_mm = { 1, 5000 };
static const struct dlvds_range sane_frame_hz = { 1, 1000 };
static const struct dlvds_range sane_delay_ms = { 0, 10000 };
/* Any level but 0 is high, as in mainline's parser; some of its trees rely on that. */
static const struct dlvds_range any_level = { 0, U32_MAX };

/* Assumed: the longest rise that the catalogue's panels allow. */
#define LONGEST_RISE_US		10000U

#define DE_LOW_REASON		"de-active must be 1: DE is active high on the links"

#define refuse(reason, ...)	(snprintf(reason, DLVDS_REASON_SIZE, __VA_ARGS__), -EINVAL)

static bool has(const struct dlvds_node *node, const char *name)
{
	int length;

	return node->get(node->handle, name, &length);
}

/* Reads exactly @count cells, which must not descend. */
static int read_cells(const struct dlvds_node *node, const char *name, u32 *cells, int count,
		      struct dlvds_range sane, char *reason)
{
	static const char * const shapes[] = { "one cell", "<min max>",
					       "one cell or <min typ max>" };
	int length;
	const __be32 *value = node->get(node->handle, name, &length);

	if (!value)
		return refuse(reason, "%s is missing", name);
	if (length != count * (int)sizeof(*value))
		return refuse(reason, "%s must be %s", name, shapes[count - 1]);

	for (int i = 0; i < count; i++) {
		cells[i] = be32_to_cpu(value[i]);
		if (cells[i] < sane.min || cells[i] > sane.max)
			return refuse(reason, "%s = %u, must be %u to %u", name, cells[i],
				      sane.min, sane.max);
		if (i && cells[i] < cells[i - 1])
			return refuse(reason, "%s has %u above %u: the minimum comes first", name,
				      cells[i - 1], cells[i]);
	}

	return 0;
}

static int read_entry(const struct dlvds_node *node, const char *name, struct timing_entry *entry,
		      struct dlvds_range sane, char *reason)
{
	int length = 0, count, ret;
	u32 cells[3];

	node->get(node->handle, name, &length);
	count = length == sizeof(u32) ? 1 : 3;
	ret = read_cells(node, name, cells, count, sane, reason);
	if (ret)
		return ret;

	entry->min = cells[0];
	entry->typ = cells[count / 2];
	entry->max = cells[count - 1];

	return 0;
}

static int read_polarity(const struct dlvds_node *node, const char *name, enum display_flags low,
			 enum display_flags high, struct display_timing *ranges, char *reason)
{
	u32 level;
	int ret;

	if (!has(node, name))
		return 0;

	ret = read_cells(node, name, &level, 1, any_level, reason);
	if (!ret)
		ranges->flags |= level ? high : low;

	return ret;
}

/* Reads a panel-timing node. */
int dlvds_read_ranges(const struct dlvds_node *node, struct display_timing *ranges,
		      char reason[DLVDS_REASON_SIZE])
{
	memset(ranges, 0, sizeof(*ranges));
	if (has(node, "interlaced"))
		ranges->flags |= DISPLAY_FLAGS_INTERLACED;
	if (has(node, "doublescan"))
		ranges->flags |= DISPLAY_FLAGS_DOUBLESCAN;

	return read_entry(node, "clock-frequency", &ranges->pixelclock, sane_clock_hz, reason) ?:
	       read_entry(node, "hactive", &ranges->hactive, sane_active, reason) ?:
	       read_entry(node, "hfront-porch", &ranges->hfront_porch, sane_porch, reason) ?:
	       read_entry(node, "hsync-len", &ranges->hsync_len, sane_porch, reason) ?:
	       read_entry(node, "hback-porch", &ranges->hback_porch, sane_porch, reason) ?:
	       read_entry(node, "vactive", &ranges->vactive, sane_active, reason) ?:
	       read_entry(node, "vfront-porch", &ranges->vfront_porch, sane_porch, reason) ?:
	       read_entry(node, "vsync-len", &ranges->vsync_len, sane_porch, reason) ?:
	       read_entry(node, "vback-porch", &ranges->vback_porch, sane_porch, reason) ?:
	       read_polarity(node, "hsync-active", DISPLAY_FLAGS_HSYNC_LOW,
			     DISPLAY_FLAGS_HSYNC_HIGH, ranges, reason) ?:
	       read_polarity(node, "vsync-active", DISPLAY_FLAGS_VSYNC_LOW,
			     DISPLAY_FLAGS_VSYNC_HIGH, ranges, reason) ?:
	       read_polarity(node, "de-active", DISPLAY_FLAGS_DE_LOW, DISPLAY_FLAGS_DE_HIGH,
			     ranges, reason);
}

/* Reads a panel-timing node that must keep the rules of @sheet. */
int dlvds_read_override(const struct dlvds_node *node, const struct dlvds_sheet *sheet,
			struct dlvds_timing *timing, char reason[DLVDS_REASON_SIZE])
{
	struct display_timing ranges;
	struct dlvds_limits limits;
	int ret;

	ret = dlvds_read_ranges(node, &ranges, reason);
	if (ret)
		return ret;
	if (ranges.flags & DISPLAY_FLAGS_DE_LOW)
		return refuse(reason, DE_LOW_REASON);

	dlvds_timing_typical(timing, &ranges);
	if (sheet->de_only)
		timing->flags &= ~DLVDS_SYNC_FLAGS;
	dlvds_sheet_limits(sheet, &limits);

	return dlvds_is_legal(&limits, timing, reason) ? 0 : -EINVAL;
}

/* Leaves @mapping alone if the node has no data-mapping. */
int dlvds_read_mapping(const struct dlvds_node *node, u32 *mapping,
		       char reason[DLVDS_REASON_SIZE])
{
	int length;
	const char *name = node->get(node->handle, "data-mapping", &length);

	if (!name)
		return 0;
	if (!length || name[length - 1] || !dlvds_mapping_by_name(name))
		return refuse(reason, "data-mapping must be vesa-24, jeida-24 or jeida-18");

	*mapping = dlvds_mapping_by_name(name);

	return 0;
}

static struct dlvds_range strictest_step(enum dlvds_step step)
{
	struct dlvds_range strictest = { 0, U32_MAX };
	const struct dlvds_sheet *sheet;

	dlvds_for_each_sheet(sheet) {
		strictest.min = max(strictest.min, sheet->step_ms[step].min);
		strictest.max = min(strictest.max, sheet->step_ms[step].max);
	}

	return strictest;
}

static int read_step(const struct dlvds_node *panel, enum dlvds_step step,
		     struct dlvds_sheet *sheet, char *reason)
{
	static const struct {
		const char *name;
		int cells;
	} properties[DLVDS_STEP_COUNT] = {
		[DLVDS_POWER_TO_SIGNAL] = { "power-to-signal-ms", 2 },
		[DLVDS_SIGNAL_TO_LIGHT] = { "signal-to-backlight-ms", 1 },
		[DLVDS_DARK_TO_SIGNAL_OFF] = { "backlight-to-signal-off-ms", 1 },
		[DLVDS_SIGNAL_OFF_TO_POWER_OFF] = { "signal-off-to-power-off-ms", 2 },
		[DLVDS_POWER_OFF] = { "power-off-ms", 1 },
	};
	const char *name = properties[step].name;
	u32 ms[2] = {};
	int ret;

	if (!has(panel, name)) {
		sheet->step_ms[step] = strictest_step(step);
		sheet->assumed |= DLVDS_ASSUMED_STEP(step);
		return 0;
	}

	ret = read_cells(panel, name, ms, properties[step].cells, sane_delay_ms, reason);
	if (ret)
		return ret;
	if (properties[step].cells == 2 && ms[0] == ms[1])
		return refuse(reason, "%s leaves no time between its minimum and maximum", name);

	sheet->step_ms[step] = (struct dlvds_range){ ms[0], ms[1] };

	return 0;
}

static int read_sequence(const struct dlvds_node *panel, struct dlvds_sheet *sheet, char *reason)
{
	const struct dlvds_range *signal_ms = &sheet->step_ms[DLVDS_POWER_TO_SIGNAL];
	u32 window_us;

	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		int ret = read_step(panel, step, sheet, reason);

		if (ret)
			return ret;
	}

	/* Half of a narrow window is left for the signal to start in. */
	window_us = (signal_ms->max - signal_ms->min) * USEC_PER_MSEC;
	sheet->rise_us.max = min(LONGEST_RISE_US, window_us / 2);
	sheet->assumed |= DLVDS_ASSUMED_RISE;

	return 0;
}

static int check_own_timing(const struct dlvds_sheet *sheet, char *reason)
{
	const struct display_timing *ranges = &sheet->timing;
	char broken[DLVDS_REASON_SIZE];
	struct dlvds_timing typical;
	struct dlvds_limits limits;

	if (ranges->hactive.min != ranges->hactive.max ||
	    ranges->vactive.min != ranges->vactive.max)
		return refuse(reason, "hactive and vactive must each be one value");
	if (ranges->hactive.typ % DLVDS_LINKS)
		return refuse(reason, "hactive = %u, must be even", ranges->hactive.typ);
	if (ranges->flags & DISPLAY_FLAGS_DE_LOW)
		return refuse(reason, DE_LOW_REASON);

	dlvds_sheet_limits(sheet, &limits);
	dlvds_timing_typical(&typical, ranges);
	if (!dlvds_is_legal(&limits, &typical, broken))
		return refuse(reason, "panel-timing%s: %.120s",
			      sheet->frame_hz.max ? " and frame-rate-hz" : "", broken);

	return 0;
}

/* Reads a panel-dual-lvds node. @timing is its panel-timing child, or NULL. */
int dlvds_read_sheet(const struct dlvds_node *panel, const struct dlvds_node *timing,
		     struct dlvds_sheet *sheet, char reason[DLVDS_REASON_SIZE])
{
	u32 width_mm, height_mm, frame_hz[2] = {};
	int ret;

	*sheet = (struct dlvds_sheet) {
		.name = DLVDS_GENERIC_COMPATIBLE,
		.de_only = has(panel, "de-only"),
	};

	if (!timing)
		return refuse(reason, "panel-timing is missing");
	if (!has(panel, "data-mapping"))
		return refuse(reason, "data-mapping is missing");

	ret = read_cells(panel, "width-mm", &width_mm, 1, sane_size_mm, reason) ?:
	      read_cells(panel, "height-mm", &height_mm, 1, sane_size_mm, reason) ?:
	      dlvds_read_mapping(panel, &sheet->bus_format, reason) ?:
	      dlvds_read_ranges(timing, &sheet->timing, reason) ?:
	      read_sequence(panel, sheet, reason);
	if (!ret && has(panel, "frame-rate-hz"))
		ret = read_cells(panel, "frame-rate-hz", frame_hz, 2, sane_frame_hz, reason);
	if (ret)
		return ret;

	sheet->width_um = width_mm * 1000;
	sheet->height_um = height_mm * 1000;
	sheet->frame_hz = (struct dlvds_range){ frame_hz[0], frame_hz[1] };

	return check_own_timing(sheet, reason);
}
