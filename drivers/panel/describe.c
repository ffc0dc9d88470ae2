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
static const struct dlvds_range sane_line_hz = { 1000, 1000000 };
static const struct dlvds_range sane_total = { 2, 65535 };
static const struct dlvds_range sane_supply_uv = { 1000000, 24000000 };
static const struct dlvds_range sane_ramp_us = { 0, 10000000 };
static const struct dlvds_range sane_pwm_hz = { 1, 10000000 };
static const struct dlvds_range sane_delay_ms = { 0, 10000 };
/* Any level but 0 is high, as in mainline's parser; some of its trees rely on that. */
static const struct dlvds_range any_level = { 0, U32_MAX };

/* Assumed: the longest rise that the catalogue's panels allow. */
#define LONGEST_RISE_US		10000U

#define DE_LOW_REASON		"de-active must be 1: DE is active high on the links"

#define refuse(reason, ...)	(snprintf(reason, DLVDS_REASON_SIZE, __VA_ARGS__), -EINVAL)

const char * const dlvds_step_properties[DLVDS_STEP_COUNT] = {
	[DLVDS_POWER_TO_SIGNAL] = "power-to-signal-ms",
	[DLVDS_SIGNAL_TO_LIGHT] = "signal-to-backlight-ms",
	[DLVDS_DARK_TO_SIGNAL_OFF] = "backlight-to-signal-off-ms",
	[DLVDS_SIGNAL_OFF_TO_POWER_OFF] = "signal-off-to-power-off-ms",
	[DLVDS_POWER_OFF] = "power-off-ms",
};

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
	const struct {
		const char *name;
		struct timing_entry *entry;
		const struct dlvds_range *sane;
	} entries[] = {
		{ "clock-frequency", &ranges->pixelclock, &sane_clock_hz },
		{ "hactive", &ranges->hactive, &sane_active },
		{ "hfront-porch", &ranges->hfront_porch, &sane_porch },
		{ "hsync-len", &ranges->hsync_len, &sane_porch },
		{ "hback-porch", &ranges->hback_porch, &sane_porch },
		{ "vactive", &ranges->vactive, &sane_active },
		{ "vfront-porch", &ranges->vfront_porch, &sane_porch },
		{ "vsync-len", &ranges->vsync_len, &sane_porch },
		{ "vback-porch", &ranges->vback_porch, &sane_porch },
	};
	static const struct {
		const char *name;
		enum display_flags low, high;
	} levels[] = {
		{ "hsync-active", DISPLAY_FLAGS_HSYNC_LOW, DISPLAY_FLAGS_HSYNC_HIGH },
		{ "vsync-active", DISPLAY_FLAGS_VSYNC_LOW, DISPLAY_FLAGS_VSYNC_HIGH },
		{ "de-active", DISPLAY_FLAGS_DE_LOW, DISPLAY_FLAGS_DE_HIGH },
	};
	int ret = 0;

	memset(ranges, 0, sizeof(*ranges));
	if (has(node, "interlaced"))
		ranges->flags |= DISPLAY_FLAGS_INTERLACED;
	if (has(node, "doublescan"))
		ranges->flags |= DISPLAY_FLAGS_DOUBLESCAN;

	for (size_t i = 0; !ret && i < ARRAY_SIZE(entries); i++)
		ret = read_entry(node, entries[i].name, entries[i].entry, *entries[i].sane, reason);
	for (size_t i = 0; !ret && i < ARRAY_SIZE(levels); i++)
		ret = read_polarity(node, levels[i].name, levels[i].low, levels[i].high, ranges,
				    reason);

	return ret;
}

/* Reads a panel-timing node that must keep the rules of @desc. */
int dlvds_read_override(const struct dlvds_node *node, const struct dlvds_panel_desc *desc,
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
	if (desc->de_only)
		timing->flags &= ~DLVDS_SYNC_FLAGS;
	dlvds_desc_limits(desc, &limits);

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
	const struct dlvds_panel_desc *desc;

	dlvds_for_each_desc(desc) {
		strictest.min = max(strictest.min, desc->step_ms[step].min);
		strictest.max = min(strictest.max, desc->step_ms[step].max);
	}

	return strictest;
}

static int read_step(const struct dlvds_node *panel, enum dlvds_step step,
		     struct dlvds_panel_desc *desc, char *reason)
{
	bool has_deadline = step == DLVDS_POWER_TO_SIGNAL || step == DLVDS_SIGNAL_OFF_TO_POWER_OFF;
	int cells = has_deadline ? 2 : 1, length = 0, ret;
	const char *name = dlvds_step_properties[step];
	u32 ms[2] = {};

	if (!panel->get(panel->handle, name, &length)) {
		desc->step_ms[step] = strictest_step(step);
		desc->assumed |= DLVDS_ASSUMED_STEP(step);
		return 0;
	}

	/* A minimum alone sets no deadline. */
	if (length == sizeof(u32))
		cells = 1;

	ret = read_cells(panel, name, ms, cells, sane_delay_ms, reason);
	if (ret)
		return ret;
	if (cells == 2 && ms[0] == ms[1])
		return refuse(reason, "%s leaves no time between its minimum and maximum", name);

	desc->step_ms[step] = (struct dlvds_range){ ms[0], ms[1] };

	return 0;
}

static int read_sequence(const struct dlvds_node *panel, struct dlvds_panel_desc *desc,
			 char *reason)
{
	struct dlvds_range *signal_ms = &desc->step_ms[DLVDS_POWER_TO_SIGNAL];
	u32 window_us;

	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		int ret = read_step(panel, step, desc, reason);

		if (ret)
			return ret;
	}

	window_us = signal_ms->max ? (signal_ms->max - signal_ms->min) * USEC_PER_MSEC : U32_MAX;
	if (!has(panel, "power-rise-us")) {
		/* Half of a narrow window is left for the signal to start in. */
		desc->rise_us.max = min(LONGEST_RISE_US, window_us / 2);
		desc->assumed |= DLVDS_ASSUMED_RISE;
	} else if (desc->assumed & DLVDS_ASSUMED_STEP(DLVDS_POWER_TO_SIGNAL)) {
		/* An assumed deadline gives way to a stated rise. */
		signal_ms->max += DIV_ROUND_UP(max(desc->rise_us.max, LONGEST_RISE_US) -
					       LONGEST_RISE_US, 1000U);
	} else if (desc->rise_us.max >= window_us) {
		return refuse(reason, "power-rise-us leaves no time in power-to-signal-ms: %s",
			      "state the rise that your board has");
	}

	return 0;
}

/* A total is <typ>, <min max> or <min typ max>. Without it, the porches bound the total. */
static int read_total(const struct dlvds_node *panel, const char *name, u32 typical,
		      struct dlvds_range *range, char *reason)
{
	int length = 0, count, ret;
	u32 cells[3];

	if (!panel->get(panel->handle, name, &length))
		return 0;

	count = clamp(length / (int)sizeof(u32), 1, 3);
	ret = read_cells(panel, name, cells, count, sane_total, reason);
	if (ret)
		return ret;
	if (count != 2 && cells[count / 2] != typical)
		return refuse(reason, "%s is typically %u, but panel-timing adds up to %u", name,
			      cells[count / 2], typical);

	*range = (struct dlvds_range){ cells[0], cells[count - 1] };

	return 0;
}

/* The limits that datasheets state beside the porches; each is optional. */
static int read_bounds(const struct dlvds_node *panel, struct dlvds_panel_desc *desc, char *reason)
{
	const struct {
		const char *name;
		struct dlvds_range *range;
		const struct dlvds_range *sane;
		u32 divisor;
	} bounds[] = {
		{ "frame-rate-hz", &desc->frame_hz, &sane_frame_hz, 1 },
		{ "line-rate-hz", &desc->line_hz, &sane_line_hz, 1 },
		{ "power-supply-microvolt", &desc->vcc_mv, &sane_supply_uv, 1000 },
		{ "power-rise-us", &desc->rise_us, &sane_ramp_us, 1 },
		{ "power-fall-us", &desc->fall_us, &sane_ramp_us, 1 },
		{ "backlight-pwm-hz", &desc->pwm_hz, &sane_pwm_hz, 1 },
	};
	struct dlvds_timing typical;
	int ret;

	for (size_t i = 0; i < ARRAY_SIZE(bounds); i++) {
		u32 cells[2];

		if (!has(panel, bounds[i].name))
			continue;

		ret = read_cells(panel, bounds[i].name, cells, 2, *bounds[i].sane, reason);
		if (ret)
			return ret;
		bounds[i].range->min = cells[0] / bounds[i].divisor;
		bounds[i].range->max = DIV_ROUND_UP(cells[1], bounds[i].divisor);
	}

	dlvds_timing_typical(&typical, &desc->timing);
	ret = read_total(panel, "htotal", typical.h.total, &desc->htotal, reason);
	if (ret)
		return ret;

	return read_total(panel, "vtotal", typical.v.total, &desc->vtotal, reason);
}

/* The property with which a typical timing disagrees, if it breaks @rule. */
static const char *other_property(enum dlvds_rule rule)
{
	switch (rule) {
	case DLVDS_RULE_FRAME_RATE:
		return " and frame-rate-hz";
	case DLVDS_RULE_LINE_RATE:
		return " and line-rate-hz";
	case DLVDS_RULE_TH:
		return " and htotal";
	case DLVDS_RULE_TV:
		return " and vtotal";
	default:
		return "";
	}
}

static int check_own_timing(const struct dlvds_panel_desc *desc, char *reason)
{
	const struct display_timing *ranges = &desc->timing;
	const struct dlvds_finding *finding;
	char broken[DLVDS_REASON_SIZE];
	struct dlvds_verdict verdict;
	struct dlvds_timing typical;
	struct dlvds_limits limits;

	if (ranges->hactive.min != ranges->hactive.max ||
	    ranges->vactive.min != ranges->vactive.max)
		return refuse(reason, "hactive and vactive must each be one value");
	if (ranges->hactive.typ % DLVDS_LINKS)
		return refuse(reason, "hactive = %u, must be even", ranges->hactive.typ);
	if (ranges->flags & DISPLAY_FLAGS_DE_LOW)
		return refuse(reason, DE_LOW_REASON);

	dlvds_desc_limits(desc, &limits);
	dlvds_timing_typical(&typical, ranges);
	finding = dlvds_check(&limits, &typical, &verdict);
	if (!finding)
		return 0;

	dlvds_explain(&limits, finding, broken);

	return refuse(reason, "panel-timing%s: %.120s", other_property(finding->rule), broken);
}

/* Reads a panel-dual-lvds node. @timing is its panel-timing child, or NULL. */
int dlvds_read_desc(const struct dlvds_node *panel, const struct dlvds_node *timing,
		    struct dlvds_panel_desc *desc, char reason[DLVDS_REASON_SIZE])
{
	u32 width_mm, height_mm;
	int ret;

	*desc = (struct dlvds_panel_desc) {
		.name = DLVDS_GENERIC_COMPATIBLE,
		.de_only = has(panel, "de-only"),
	};

	if (!timing)
		return refuse(reason, "panel-timing is missing");
	if (!has(panel, "data-mapping"))
		return refuse(reason, "data-mapping is missing");

	ret = read_cells(panel, "width-mm", &width_mm, 1, sane_size_mm, reason);
	if (ret)
		return ret;

	ret = read_cells(panel, "height-mm", &height_mm, 1, sane_size_mm, reason);
	if (ret)
		return ret;

	ret = dlvds_read_mapping(panel, &desc->bus_format, reason);
	if (ret)
		return ret;

	ret = dlvds_read_ranges(timing, &desc->timing, reason);
	if (ret)
		return ret;

	ret = read_bounds(panel, desc, reason);
	if (ret)
		return ret;

	ret = read_sequence(panel, desc, reason);
	if (ret)
		return ret;

	desc->width_um = width_mm * 1000;
	desc->height_um = height_mm * 1000;

	return check_own_timing(desc, reason);
}
