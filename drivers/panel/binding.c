// SPDX-License-Identifier: GPL-2.0
/*
 * Reads a datasheet from a device tree. The tool runs this too, so that it takes
 * and refuses the same trees as the driver; that rules out the kernel's of_*()
 * helpers, which also let a minimum exceed its maximum.
 */

#include "binding.h"

/* Assumed: the longest rise that the catalogue's panels allow. */
#define LONGEST_RISE_US		10000U

/* The numbers of cells that a property may have. */
#define ONE_CELL		BIT(1)
#define MIN_MAX			BIT(2)
#define MIN_TYP_MAX		BIT(3)

/* The first reason is kept, and after it the node reads as empty. So only the end needs a check. */
struct reader {
	const struct dlvds_node *node;
	char *reason;
	/* error is -ENOENT if the reason is a missing property, and else -EINVAL. */
	int error;
};

const char * const dlvds_step_properties[DLVDS_STEP_COUNT] = {
	[DLVDS_POWER_TO_SIGNAL] = "power-to-signal-ms",
	[DLVDS_SIGNAL_TO_LIGHT] = "signal-to-backlight-ms",
	[DLVDS_DARK_TO_SIGNAL_OFF] = "backlight-to-signal-off-ms",
	[DLVDS_SIGNAL_OFF_TO_POWER_OFF] = "signal-off-to-power-off-ms",
	[DLVDS_POWER_OFF] = "power-off-ms",
};

static __printf(2, 3) void refuse(struct reader *r, const char *format, ...)
{
	va_list arguments;

	if (r->error)
		return;

	va_start(arguments, format);
	vsnprintf(r->reason, DLVDS_REASON_SIZE, format, arguments);
	va_end(arguments);
	r->error = -EINVAL;
}

static void refuse_missing(struct reader *r, const char *name)
{
	if (r->error)
		return;

	refuse(r, "%s is missing", name);
	r->error = -ENOENT;
}

static const void *get(struct reader *r, const char *name, int *length)
{
	return r->error ? NULL : r->node->get(r->node->handle, name, length);
}

static bool has(struct reader *r, const char *name)
{
	int length;

	return get(r, name, &length);
}

/* A figure beyond @least or @most is taken for a slip of the unit. With <min max>, typ is 0. */
static struct timing_entry read_cells(struct reader *r, const char *name, u32 shapes, u32 least,
				      u32 most)
{
	int length = 0, count;
	const __be32 *value = get(r, name, &length);
	u32 cells[3] = { };

	count = length / (int)sizeof(*value);
	if (!value)
		refuse_missing(r, name);
	else if (length % sizeof(*value) || count > 3 || !(shapes & BIT(count)))
		refuse(r, "%s must be %s", name, shapes & MIN_TYP_MAX ?
		       "one cell or <min typ max>" : shapes & MIN_MAX ? "<min max>" : "one cell");

	for (int i = 0; !r->error && i < count; i++) {
		cells[i] = be32_to_cpu(value[i]);
		if (cells[i] < least || cells[i] > most)
			refuse(r, "%s = %u, must be %u to %u", name, cells[i], least, most);
		if (i && cells[i] < cells[i - 1])
			refuse(r, "%s has %u above %u: the minimum comes first", name, cells[i - 1],
			       cells[i]);
	}
	if (*r->reason)
		return (struct timing_entry){ };

	return (struct timing_entry){ cells[0], count % 2 ? cells[count / 2] : 0,
				      cells[count - 1] };
}

/* Any level but 0 is high, as in mainline's parser; some of its trees rely on that. */
static enum display_flags read_level(struct reader *r, const char *name, enum display_flags low,
				     enum display_flags high)
{
	if (!has(r, name))
		return 0;

	return read_cells(r, name, ONE_CELL, 0, U32_MAX).typ ? high : low;
}

static void read_ranges(struct reader *r, struct display_timing *t)
{
	const u32 shapes = ONE_CELL | MIN_TYP_MAX;

	t->pixelclock = read_cells(r, "clock-frequency", shapes, 1000000, 1000000000);
	t->hactive = read_cells(r, "hactive", shapes, 2, 8192);
	t->hfront_porch = read_cells(r, "hfront-porch", shapes, 0, 16384);
	t->hsync_len = read_cells(r, "hsync-len", shapes, 0, 16384);
	t->hback_porch = read_cells(r, "hback-porch", shapes, 0, 16384);
	t->vactive = read_cells(r, "vactive", shapes, 2, 8192);
	t->vfront_porch = read_cells(r, "vfront-porch", shapes, 0, 16384);
	t->vsync_len = read_cells(r, "vsync-len", shapes, 0, 16384);
	t->vback_porch = read_cells(r, "vback-porch", shapes, 0, 16384);
	t->flags = read_level(r, "vsync-active", DISPLAY_FLAGS_VSYNC_LOW, DISPLAY_FLAGS_VSYNC_HIGH);
	t->flags |= read_level(r, "hsync-active", DISPLAY_FLAGS_HSYNC_LOW,
			       DISPLAY_FLAGS_HSYNC_HIGH);
	t->flags |= read_level(r, "de-active", DISPLAY_FLAGS_DE_LOW, DISPLAY_FLAGS_DE_HIGH);
	t->flags |= has(r, "interlaced") ? DISPLAY_FLAGS_INTERLACED : 0;
	t->flags |= has(r, "doublescan") ? DISPLAY_FLAGS_DOUBLESCAN : 0;
}

/* Reads any panel-timing node. */
int dlvds_read_ranges(const struct dlvds_node *node, struct display_timing *ranges,
		      char reason[DLVDS_REASON_SIZE])
{
	struct reader r = { node, reason };

	*reason = '\0';
	read_ranges(&r, ranges);

	return r.error;
}

static void read_lvds_ranges(struct reader *r, struct display_timing *ranges)
{
	read_ranges(r, ranges);
	if (ranges->flags & DISPLAY_FLAGS_DE_LOW)
		refuse(r, "de-active must be 1: DE is active high on the links");
}

/* Reads a panel-timing node that must keep the rules of @desc. */
int dlvds_read_override(const struct dlvds_node *node, const struct dlvds_panel_desc *desc,
			struct dlvds_timing *timing, char reason[DLVDS_REASON_SIZE])
{
	struct reader r = { node, reason };
	struct display_timing ranges;
	struct dlvds_limits limits;

	*reason = '\0';
	read_lvds_ranges(&r, &ranges);
	if (r.error)
		return r.error;

	dlvds_timing_typical(timing, &ranges);
	if (desc->de_only)
		timing->flags &= ~DLVDS_SYNC_FLAGS;
	dlvds_desc_limits(desc, &limits);

	return dlvds_is_legal(&limits, timing, reason) ? 0 : -EINVAL;
}

/* As in the kernel's matching, the first of the two generic compatibles counts. */
static void read_compatible(struct reader *r, struct dlvds_panel_desc *desc)
{
	int length = 0;
	const char *list = get(r, "compatible", &length);
	bool one_link = false;

	for (int at = 0; list && at < length && !list[length - 1]; at += strlen(list + at) + 1) {
		one_link = !strcmp(list + at, DLVDS_SINGLE_COMPATIBLE);
		if (one_link || !strcmp(list + at, DLVDS_DUAL_COMPATIBLE))
			break;
	}

	memset(desc, 0, sizeof(*desc));
	desc->one_link = one_link;
	desc->compatible = one_link ? DLVDS_SINGLE_COMPATIBLE : DLVDS_DUAL_COMPATIBLE;
	desc->name = desc->compatible;
}

static void read_mapping(struct reader *r, u32 *mapping)
{
	int length;
	const char *name = get(r, "data-mapping", &length);

	if (name && length && !name[length - 1] && dlvds_mapping_by_name(name))
		*mapping = dlvds_mapping_by_name(name);
	else if (name)
		refuse(r, "data-mapping must be vesa-24, jeida-24 or jeida-18");
	else if (!*mapping)
		refuse_missing(r, "data-mapping");
}

static struct dlvds_range read_optional_range(struct reader *r, const char *name, u32 least,
					      u32 most)
{
	struct timing_entry cells = { };

	if (has(r, name))
		cells = read_cells(r, name, MIN_MAX, least, most);

	return (struct dlvds_range){ cells.min, cells.max };
}

static struct dlvds_range read_total(struct reader *r, const char *name, u32 typical)
{
	struct timing_entry cells = { };

	if (has(r, name))
		cells = read_cells(r, name, ONE_CELL | MIN_MAX | MIN_TYP_MAX, 2, 65535);
	if (cells.typ && cells.typ != typical)
		refuse(r, "%s is typically %u, but panel-timing adds up to %u", name, cells.typ,
		       typical);

	return (struct dlvds_range){ cells.min, cells.max };
}

/* A step that is not stated is the strictest of the catalogue's. */
static void read_step(struct reader *r, enum dlvds_step step, struct dlvds_panel_desc *desc)
{
	bool has_deadline = step == DLVDS_POWER_TO_SIGNAL || step == DLVDS_SIGNAL_OFF_TO_POWER_OFF;
	const char *name = dlvds_step_properties[step];
	struct dlvds_range *ms = &desc->step_ms[step];
	const struct dlvds_panel_desc *other;
	struct timing_entry cells;
	int length;

	if (!get(r, name, &length)) {
		ms->max = U32_MAX;
		dlvds_for_each_desc(other) {
			u32 fall_ms = step == DLVDS_POWER_OFF ? other->fall_us.max / 1000 : 0;

			ms->min = max(ms->min, fall_ms + other->step_ms[step].min);
			ms->max = min(ms->max, other->step_ms[step].max);
		}
		desc->assumed |= DLVDS_ASSUMED_STEP(step);
		return;
	}

	/* A minimum alone sets no deadline. */
	cells = read_cells(r, name, has_deadline ? ONE_CELL | MIN_MAX : ONE_CELL, 0, 10000);
	*ms = (struct dlvds_range){ cells.min, length > (int)sizeof(u32) ? cells.max : 0 };
	if (length > (int)sizeof(u32) && cells.min == cells.max)
		refuse(r, "%s leaves no time between its minimum and maximum", name);
}

static void read_sequence(struct reader *r, struct dlvds_panel_desc *desc)
{
	struct dlvds_range *signal_ms = &desc->step_ms[DLVDS_POWER_TO_SIGNAL];
	u32 window_us;

	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++)
		read_step(r, step, desc);

	window_us = signal_ms->max ? (signal_ms->max - signal_ms->min) * USEC_PER_MSEC : U32_MAX;
	if (!has(r, "power-rise-us")) {
		/* Half of a narrow window is left for the signal to start in. */
		desc->rise_us.max = min(LONGEST_RISE_US, window_us / 2);
		desc->assumed |= DLVDS_ASSUMED_RISE;
	} else if (desc->assumed & DLVDS_ASSUMED_STEP(DLVDS_POWER_TO_SIGNAL)) {
		/* An assumed deadline gives way to a stated rise. */
		signal_ms->max += DIV_ROUND_UP(max(desc->rise_us.max, LONGEST_RISE_US) -
					       LONGEST_RISE_US, 1000U);
	} else if (desc->rise_us.max >= window_us) {
		refuse(r, "power-rise-us leaves no time in power-to-signal-ms: %s",
		       "state the rise that your board has");
	}
}

static void check_own_timing(struct reader *r, const struct dlvds_panel_desc *desc,
			     const struct dlvds_timing *typical)
{
	static const char * const disagrees_with[DLVDS_RULE_COUNT] = {
		[DLVDS_RULE_FRAME_RATE] = " and frame-rate-hz", [DLVDS_RULE_TH] = " and htotal",
		[DLVDS_RULE_LINE_RATE] = " and line-rate-hz", [DLVDS_RULE_TV] = " and vtotal",
	};
	const struct display_timing *t = &desc->timing;
	const struct dlvds_finding *broken;
	char words[DLVDS_REASON_SIZE];
	struct dlvds_verdict verdict;
	struct dlvds_limits limits;

	if (t->hactive.min != t->hactive.max || t->vactive.min != t->vactive.max)
		refuse(r, "hactive and vactive must each be one value");
	if (t->hactive.typ % dlvds_link_count(desc->one_link))
		refuse(r, "hactive = %u, must be even", t->hactive.typ);

	dlvds_desc_limits(desc, &limits);
	broken = dlvds_check(&limits, typical, &verdict);
	if (broken) {
		dlvds_explain(&limits, broken, words);
		refuse(r, "panel-timing%s: %s", disagrees_with[broken->rule] ?: "", words);
	}
}

/*
 * Reads a panel's node. @timing is its panel-timing child, or NULL. For a panel that is @known
 * from the catalogue, the node can only name another mapping. Returns -ENOENT if a property is
 * missing, and -EINVAL for any other @reason.
 */
int dlvds_read_desc(const struct dlvds_panel_desc *known, const struct dlvds_node *panel,
		    const struct dlvds_node *timing, struct dlvds_panel_desc *desc,
		    char reason[DLVDS_REASON_SIZE])
{
	struct reader r = { panel, reason };
	struct dlvds_timing typical;
	struct dlvds_range uv;

	*reason = '\0';
	if (known)
		*desc = *known;
	else
		read_compatible(&r, desc);
	if (!known && !timing)
		refuse_missing(&r, "panel-timing");
	read_mapping(&r, &desc->bus_format);
	if (known)
		return r.error;

	desc->width_um = read_cells(&r, "width-mm", ONE_CELL, 1, 5000).typ * 1000;
	desc->height_um = read_cells(&r, "height-mm", ONE_CELL, 1, 5000).typ * 1000;
	r.node = timing;
	read_lvds_ranges(&r, &desc->timing);
	r.node = panel;
	if (r.error)
		return r.error;

	dlvds_timing_typical(&typical, &desc->timing);
	desc->de_only = has(&r, "de-only");
	desc->frame_hz = read_optional_range(&r, "frame-rate-hz", 1, 1000);
	desc->line_hz = read_optional_range(&r, "line-rate-hz", 1000, 1000000);
	uv = read_optional_range(&r, "power-supply-microvolt", 1000000, 24000000);
	desc->vcc_mv = (struct dlvds_range){ uv.min / 1000, DIV_ROUND_UP(uv.max, 1000) };
	desc->rise_us = read_optional_range(&r, "power-rise-us", 0, 10000000);
	desc->fall_us = read_optional_range(&r, "power-fall-us", 0, 10000000);
	desc->pwm_hz = read_optional_range(&r, "backlight-pwm-hz", 1, 10000000);
	desc->htotal = read_total(&r, "htotal", typical.h.total);
	desc->vtotal = read_total(&r, "vtotal", typical.v.total);
	read_sequence(&r, desc);
	if (!r.error)
		check_own_timing(&r, desc, &typical);

	return r.error;
}
