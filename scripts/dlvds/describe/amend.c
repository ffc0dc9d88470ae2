// SPDX-License-Identifier: GPL-2.0
/* Puts a datasheet's figures into a panel's description, and refuses those that contradict. */

#include "base/messages.h"
#include "describe.h"

/* The SN65DSI83's registers hold eight bits of each porch. */
#define LONGEST_PORCH	254
/* Assumed: the panel counts DE, so these are merely usual lengths. */
#define USUAL_HSYNC	64
#define USUAL_VSYNC	6

struct dlvds_panel_desc blank_desc(bool one_link)
{
	return (struct dlvds_panel_desc){
		.compatible = one_link ? DLVDS_SINGLE_COMPATIBLE : DLVDS_DUAL_COMPATIBLE,
		.one_link = one_link,
		.assumed = DLVDS_ASSUMED_SEQUENCE,
	};
}

static struct timing_entry exactly(u32 value)
{
	return (struct timing_entry){ value, value, value };
}

static struct dlvds_range range_of(struct figures figures, u32 factor)
{
	return (struct dlvds_range){ figures.min * factor, figures.max * factor };
}

struct axis {
	enum entry entry;
	/* The datasheet counts this many pixels as one. */
	u32 factor;
	u32 usual_sync;
	struct timing_entry *active, *front, *sync, *back;
	struct dlvds_range *range;
};

/* Each part is a whole number of link clocks. What the porches cannot hold goes into the sync. */
static void choose_porches(const struct axis *axis, u32 blanking)
{
	u32 factor = axis->factor, clocks = blanking / factor;
	u32 sync = clamp(clocks / 3, 1U, axis->usual_sync / factor);
	u32 front = min((clocks - sync) / 2, LONGEST_PORCH / factor);
	u32 back = min(clocks - sync - front, LONGEST_PORCH / factor);

	*axis->front = exactly(front * factor);
	*axis->back = exactly(back * factor);
	*axis->sync = exactly(blanking - (front + back) * factor);
}

/* @total is the typical one so far. Returns whether the porches had to be chosen. */
static bool amend_axis(const struct axis *axis, u32 active, u32 total, struct figures figures)
{
	u32 old_blanking = axis->front->typ + axis->sync->typ + axis->back->typ;

	if (figures.given) {
		*axis->range = range_of(figures, axis->factor);
		total = figures.typ * axis->factor;
	}
	/* The ranges of some of mainline's panels start at no blanking at all. */
	if (total <= active || (figures.given && axis->range->min < active))
		fail("--%s: %u is not above the %u active %s of --size", entry_name(axis->entry),
		     min(total, axis->range->min) / axis->factor, active / axis->factor,
		     axis->entry == ENTRY_TV ? "lines" : "clocks on each link");

	*axis->active = exactly(active);
	if (total - active == old_blanking)
		return false;
	choose_porches(axis, total - active);

	return true;
}

static bool amend_timing(struct dlvds_panel_desc *desc, const struct figures *entries)
{
	struct figures size = entries[ENTRY_SIZE], fc = entries[ENTRY_FC];
	u32 links = dlvds_link_count(desc->one_link);
	struct display_timing *t = &desc->timing;
	const struct axis across = {
		ENTRY_TH, links, USUAL_HSYNC, &t->hactive, &t->hfront_porch, &t->hsync_len,
		&t->hback_porch, &desc->htotal,
	};
	const struct axis down = {
		ENTRY_TV, 1, USUAL_VSYNC, &t->vactive, &t->vfront_porch, &t->vsync_len,
		&t->vback_porch, &desc->vtotal,
	};
	struct dlvds_timing old;
	struct dlvds_limits limits;
	bool chosen;

	dlvds_desc_limits(desc, &limits);
	dlvds_desc_typical(desc, &old);
	desc->htotal = limits.htotal;
	desc->vtotal = limits.vtotal;
	if (!size.given)
		size = (struct figures){ .min = old.h.active, .max = old.v.active };
	if (size.min % links)
		fail("--size: two links cannot share an odd width of %u", size.min);
	if (fc.given)
		t->pixelclock = (struct timing_entry){ fc.min * links, fc.typ * links,
						       fc.max * links };

	chosen = amend_axis(&across, size.min, old.h.total, entries[ENTRY_TH]);

	return amend_axis(&down, size.max, old.v.total, entries[ENTRY_TV]) || chosen;
}

/* A file has whole milliseconds, so each window is rounded inwards. */
static void amend_step(struct dlvds_panel_desc *desc, enum dlvds_step step, struct figures us)
{
	struct dlvds_range ms = { DIV_ROUND_UP(us.min, 1000), us.max / 1000 };

	if (us.max && ms.min >= ms.max)
		fail("--%s leaves no whole millisecond between its minimum and maximum",
		     entry_name(STEP_ENTRY(step)));
	desc->step_ms[step] = ms;
}

static void check_rise(const struct dlvds_panel_desc *desc)
{
	struct dlvds_range ms = desc->step_ms[DLVDS_POWER_TO_SIGNAL];

	if (!dlvds_step_is_assumed(desc, DLVDS_POWER_TO_SIGNAL) && ms.max &&
	    desc->rise_us.max >= (ms.max - ms.min) * 1000)
		fail("--rise leaves no time in --vcc-to-signal: give the rise that your board has");
}

static void check_typical(const struct dlvds_panel_desc *desc)
{
	static const char * const options[DLVDS_RULE_COUNT] = {
		[DLVDS_RULE_FRAME_RATE] = "--frame-rate contradicts --fc, --th and --tv",
		[DLVDS_RULE_LINE_RATE] = "--line-rate contradicts --fc and --th",
	};
	const struct dlvds_finding *broken;
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_verdict verdict;
	struct dlvds_timing typical;
	struct dlvds_limits limits;

	dlvds_desc_limits(desc, &limits);
	dlvds_desc_typical(desc, &typical);
	broken = dlvds_check(&limits, &typical, &verdict);
	if (broken) {
		dlvds_explain(&limits, broken, reason);
		fail("%s: %s", options[broken->rule] ?: "--fc, --th and --tv", reason);
	}
	/* Assumed: no panel's typical rate is half or twice the usual one. */
	if (!desc->frame_hz.max && (refresh_hz(&typical) < 40 || refresh_hz(&typical) > 100))
		warn_user("--fc, --th and --tv give %.1f Hz: do Fc and Th both count one link?",
			  refresh_hz(&typical));
}

void amend_desc(struct dlvds_panel_desc *desc, const struct figures entries[ENTRY_COUNT],
		bool *has_chosen_porches)
{
	static const u32 assumptions[ENTRY_COUNT] = {
		[ENTRY_MAPPING] = DLVDS_ASSUMED_MAPPING, [ENTRY_FC] = DLVDS_ASSUMED_FC_MIN,
		[ENTRY_TH] = DLVDS_ASSUMED_TH_MAX, [ENTRY_TV] = DLVDS_ASSUMED_TV_MAX,
		[ENTRY_RISE] = DLVDS_ASSUMED_RISE,
	};
	struct dlvds_range * const ranges[ENTRY_COUNT] = {
		[ENTRY_VCC] = &desc->vcc_mv, [ENTRY_FRAME_RATE] = &desc->frame_hz,
		[ENTRY_LINE_RATE] = &desc->line_hz, [ENTRY_RISE] = &desc->rise_us,
		[ENTRY_FALL] = &desc->fall_us, [ENTRY_PWM] = &desc->pwm_hz,
	};

	for (enum entry entry = 0; entry < ENTRY_COUNT; entry++) {
		if (entries[entry].given && ranges[entry])
			*ranges[entry] = range_of(entries[entry], 1);
		if (entries[entry].given)
			desc->assumed &= ~assumptions[entry];
	}
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		if (entries[STEP_ENTRY(step)].given) {
			amend_step(desc, step, entries[STEP_ENTRY(step)]);
			desc->assumed &= ~DLVDS_ASSUMED_STEP(step);
		}
	}
	if (entries[ENTRY_MAPPING].given)
		desc->bus_format = entries[ENTRY_MAPPING].typ;
	if (entries[ENTRY_AREA].given) {
		desc->width_um = entries[ENTRY_AREA].min;
		desc->height_um = entries[ENTRY_AREA].max;
	}

	*has_chosen_porches = amend_timing(desc, entries);
	check_rise(desc);
	check_typical(desc);
}
