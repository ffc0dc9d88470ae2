/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_TRANSMITTERS_H
#define DLVDS_TRANSMITTERS_H

#include "../core/env.h"

/* How a device tree draws the two links. */
enum dlvds_link_layout {
	DLVDS_TWO_PORTS,
	DLVDS_TWO_DEVICES,
	DLVDS_ONE_PORT,
};

/**
 * struct dlvds_transmitter - what is known of a transmitter, from its driver's source
 * @compatible: its node's, or that of a node up to DLVDS_TRANSMITTER_DEPTH above its port
 * @name: for people
 * @module: its driver's module
 * @option: its driver's Kconfig symbol
 * @min_clock_khz: the slowest pixel clock that its driver takes, or 0
 * @max_clock_khz: the fastest pixel clock on two links, or 0 if that is unknown
 * @one_link_khz: likewise, on one link
 * @delay_ms: the least time from the panel's prepare to the LVDS clock
 * @video_delay_ms: the least time from that clock to the panel's enable
 * @link_layout: how the links are drawn
 * @output_port: the reg of its first link's port, which the second's follows; or 0
 * @dual_property: asks for two links where the graph does not
 * @dual_value: its string, or NULL if it has only to be there
 * @caveat: what else its driver does wrong, or NULL
 * @clamps_clock: its driver raises a clock that is too slow, and does not refuse it
 * @either_output: one link may also leave at its second output
 * @one_link_only: it has no second link
 * @also_parallel: the same port may feed a parallel panel
 * @swaps: its first link can carry the even pixels
 * @starts_before_vcc: its signal runs before its driver prepares the panel
 * @stops_with_crtc: its signal runs on after the panel's unprepare, until the CRTC stops
 * @needs_mapping: it reads data-mapping from the panel's node, not from the panel's driver
 * @ours: its driver is lvds-dual-encoder, whose own table has the clock limits
 */
struct dlvds_transmitter {
	const char *compatible;
	const char *name;
	const char *module;
	const char *option;
	u32 min_clock_khz;
	u32 max_clock_khz;
	u32 one_link_khz;
	u32 delay_ms;
	u32 video_delay_ms;
	enum dlvds_link_layout link_layout;
	u32 output_port;
	const char *dual_property;
	const char *dual_value;
	const char *caveat;
	bool clamps_clock;
	bool either_output;
	bool one_link_only;
	bool also_parallel;
	bool swaps;
	bool starts_before_vcc;
	bool stops_with_crtc;
	bool needs_mapping;
	bool ours;
};

/* Returns 0 if the fastest pixel clock is not known. */
static inline u32 dlvds_transmitter_khz(const struct dlvds_transmitter *transmitter, bool one_link)
{
	return one_link ? transmitter->one_link_khz : transmitter->max_clock_khz;
}

#define DLVDS_TRANSMITTER_DEPTH	2

/* The last has no compatible, and stands for any other. */
extern const struct dlvds_transmitter dlvds_transmitters[];

#endif
