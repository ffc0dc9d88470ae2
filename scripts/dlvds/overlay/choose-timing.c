// SPDX-License-Identifier: GPL-2.0
/* Chooses the timing that goes into an overlay. */

#include "base/datasheet.h"
#include "base/messages.h"
#include "overlay.h"

/*
 * If the i.MX8MP's video PLL misses seven times the pixel clock by even 1 Hz, the controller's
 * divider sets the PLL anew for itself, and the LDB gets a fraction of its clock.
 * clk-pll14xx.c finds an exact setting for any multiple of PLL_STEP_KHZ. But near the rate that
 * the SoC's tree starts with, it moves only the fraction, whose exact steps are coarser.
 */
#define PLL_STEP_KHZ		25
#define PLL_NEAR_STEP_KHZ	375
#define PLL_NEAR_FROM_KHZ	147850
#define PLL_NEAR_TO_KHZ		148725

static bool imx8mp_pll_makes(u32 clock_khz)
{
	bool is_near = clock_khz >= PLL_NEAR_FROM_KHZ && clock_khz <= PLL_NEAR_TO_KHZ;

	return !(clock_khz % (is_near ? PLL_NEAR_STEP_KHZ : PLL_STEP_KHZ));
}

/* Moves the clock to the nearest that the PLL makes, and that the panel allows. */
static bool fit_imx8mp_pll(struct overlay *overlay)
{
	struct dlvds_timing timing = overlay->timing;
	struct dlvds_verdict verdict;
	struct dlvds_limits limits;

	dlvds_desc_limits(&overlay->panel.desc, &limits);
	limits.transmitter_khz = overlay->clocks.max_khz;
	/* --nearest has left the panel's own clock already. */
	if (overlay->stated_khz)
		limits.clock_khz = (struct dlvds_range){ };

	for (int distance = 0; distance <= PLL_NEAR_STEP_KHZ; distance++) {
		for (int sign = -1; sign <= 1; sign += 2) {
			timing.clock_khz = overlay->timing.clock_khz + sign * distance;
			if (imx8mp_pll_makes(timing.clock_khz) &&
			    !dlvds_check(&limits, &timing, &verdict)) {
				overlay->timing = timing;
				return true;
			}
		}
	}
	warn_in(NULL, 0,
		"the i.MX8MP's PLL makes multiples of %d kHz, and the panel allows none near %u kHz",
		PLL_STEP_KHZ, overlay->timing.clock_khz);

	return false;
}

/* Makes the board's clock the panel's one clock, so that the driver accepts it. */
static bool take_nearest_clock(struct overlay *overlay, u32 clock_khz)
{
	struct dlvds_panel_desc moved = overlay->panel.desc;
	struct dlvds_timing *timing = &overlay->timing;
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_limits limits;
	double stated_hz;

	dlvds_desc_typical(&moved, timing);
	overlay->stated_khz = timing->clock_khz;
	stated_hz = refresh_hz(timing);
	timing->clock_khz = clock_khz;
	moved.timing.pixelclock = (struct timing_entry){ clock_khz * 1000, clock_khz * 1000,
							 clock_khz * 1000 };
	dlvds_desc_limits(&moved, &limits);
	if (!dlvds_is_legal(&limits, timing, reason)) {
		warn_user("the nearest clock, %u kHz, breaks a limit that is stated: %s", clock_khz,
			  reason);
		return false;
	}

	warn_user("%u kHz is %+.1f%% off the panel's %u kHz: %.2f Hz in place of %.2f Hz",
		  clock_khz, 100.0 * clock_khz / overlay->stated_khz - 100, overlay->stated_khz,
		  refresh_hz(timing), stated_hz);

	return true;
}

static bool settle_conflict(struct overlay *overlay)
{
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	const struct timing_entry *clock = &desc->timing.pixelclock;
	u32 stated_khz = clock->typ / 1000, nearer_khz;
	struct dlvds_range khz = clocks_around(&overlay->clocks, stated_khz);

	nearer_khz = khz.max && khz.max - stated_khz < stated_khz - khz.min ? khz.max : khz.min;
	if (clock->min == clock->max && nearer_khz && overlay->nearest)
		return take_nearest_clock(overlay, nearer_khz);

	print_conflict(stderr, desc, &overlay->clocks);
	if (clock->min == clock->max && nearer_khz)
		fprintf(stderr,
			"The panel states only one clock. --nearest takes %u kHz all the same.\n",
			nearer_khz);

	return false;
}

static bool find_timing(struct overlay *overlay, bool always)
{
	const struct clock_source *clocks = &overlay->clocks;
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	struct dlvds_timing *timing = &overlay->timing;
	double wanted_hz = overlay->wanted_hz;

	dlvds_desc_typical(desc, timing);
	overlay->has_timing = always || overlay->panel.has_own_timing ||
			      !is_in_catalogue(desc);
	if (!wanted_hz)
		wanted_hz = round(refresh_hz(timing));

	/* The maker's own timing is the safest. */
	if (!clocks->parent_hz && fabs(refresh_hz(timing) - wanted_hz) <= 0.5 &&
	    (!clocks->max_khz || timing->clock_khz <= clocks->max_khz))
		return true;

	overlay->has_timing = true;
	if (!solve_timing(desc, clocks, wanted_hz, timing))
		return settle_conflict(overlay);
	if (fabs(refresh_hz(timing) - wanted_hz) > 0.5)
		warn_user("the nearest refresh rate to %g Hz on this board is %.2f Hz", wanted_hz,
			  refresh_hz(timing));

	return true;
}

/* Unless @always, a catalogue panel keeps its own modes on a board that makes any clock. */
bool choose_timing(struct overlay *overlay, bool always)
{
	return find_timing(overlay, always) &&
	       (!overlay->has_imx8mp_pll || fit_imx8mp_pll(overlay));
}
