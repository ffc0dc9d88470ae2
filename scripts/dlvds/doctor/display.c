// SPDX-License-Identifier: GPL-2.0
/* With all drivers bound: the connector, the mode, its clock, the sequence and the light. */

#include <math.h>
#include <stdlib.h>

#include "checkup.h"

/* The clocks that follow the mode: each one's name for its device, and its rate in half pixels. */
static const struct {
	const char *compatible, *name;
	u32 halves;
} pixel_clocks[] = {
	{ "brcm,bcm2835-dpi", "pixel", 2 }, { "fsl,imx6q-ldb", "di0", 2 },
	{ "fsl,imx8mp-lcdif", "pix", 2 }, { "fsl,imx8mp-ldb", "ldb", 7 },
	{ "raspberrypi,rp1dpi", "dpiclk", 2 }, { "ti,am625-dss", "vp1", 2 },
};

struct display {
	char connector[PATH_MAX];
	const char *panel;
	struct dlvds_timing mode;
};

static bool check_forced_off(struct checkup *checkup, const char *folder)
{
	const char *name = strchr(basename(folder), '-') + 1, *argument;
	char start[64];
	bool at_boot;

	snprintf(start, sizeof(start), "video=%s:", name);
	argument = kernel_argument(start);
	at_boot = argument && strchr(argument + strlen(start), 'd');

	/* A panel cannot be unplugged. The status is unknown until a client asks for it. */
	if (!attribute_is(folder, "status", "disconnected") &&
	    !(at_boot && attribute_is(folder, "status", "unknown")))
		return add_step(checkup, "connector", OUTCOME_OK, "%s", basename(folder));

	add_step(checkup, "connector", OUTCOME_FAULT, "the connector %s is forced off", name);
	if (at_boot)
		return add_fix(checkup, "connector-forced-off",
			       "Remove %s from the kernel's command line, and reboot.", argument);

	return add_fix(checkup, "connector-forced-off", "Run: echo detect | sudo tee %s/status",
		       folder);
}

static bool check_connector(struct checkup *checkup, struct display *display)
{
	size_t count = find_connector(checkup, display->connector);

	if (count == 1)
		return check_forced_off(checkup, display->connector);
	if (count) {
		*display->connector = '\0';
		return add_step(checkup, "connector", OUTCOME_UNKNOWN,
				"the kernel does not show which of %zu is this panel's", count);
	}
	if (!check_nomodeset(checkup))
		return false;

	add_step(checkup, "connector", OUTCOME_FAULT, "DRM has no connector for this panel");

	return add_fix(checkup, "no-connector",
		       "Check that DRM's driver is loaded, and that each other output of the controller has its driver or is disabled.");
}

static const char *status_line(const struct display *display, const char *start)
{
	return line_after_text(read_text(DEBUGFS "/dlvds/%s/status", display->panel), start);
}

static bool check_mode(struct checkup *checkup, struct display *display)
{
	bool enabled = attribute_is(display->connector, "enabled", "enabled");
	struct dlvds_timing *t = &display->mode;
	const char *line;

	if (enabled && attribute_is(display->connector, "dpms", "Off")) {
		add_step(checkup, "mode", OUTCOME_FAULT, "a client has blanked the display");
		return add_fix(checkup, "blanked", "Press a key, or turn screen blanking off.");
	}

	line = status_line(display, "mode: ");
	if (line && sscanf(line, "%ux%u, %u kHz, total %u x %u", &t->h.active, &t->v.active,
			   &t->clock_khz, &t->h.total, &t->v.total) == 5) {
		add_step(checkup, "mode", OUTCOME_OK, "%s", line);
		line = status_line(display, "reason: ");
		return !line || add_step(checkup, "mode", OUTCOME_WARNING,
					 "another mode was refused: %s", line);
	}

	line = status_line(display, "reason: ");
	if (line && enabled) {
		add_step(checkup, "mode", OUTCOME_FAULT, "the controller made the mode illegal: %s",
			 line);
		return add_fix(checkup, "mode-changed",
			       "Use a clock that the board makes exactly: see dlvds solve --parent.");
	}
	if (line && !status_line(display, "since then: ")) {
		add_step(checkup, "mode", OUTCOME_FAULT, "the mode was refused: %s",
			 status_line(display, "reason: "));
		return add_fix(checkup, "mode-refused",
			       "Use the panel's own mode, or one from dlvds solve.");
	}
	if (enabled)
		return add_step(checkup, "mode", OUTCOME_OK, "the connector is in use");
	if (!*display->connector && !status_line(display, "mode: "))
		return add_step(checkup, "mode", OUTCOME_UNKNOWN, "its connector is not known");

	add_step(checkup, "mode", OUTCOME_FAULT, "no client has set a mode%s",
		 checkup->sees_debugfs ? "" : ", or it was refused, which only root can see");

	return add_fix(checkup, "no-mode",
		       "Start your desktop, or try sudo dlvds pattern. If that fails, boot with drm.debug=0x14 and read dmesg.");
}

/* In clk_summary, a clock's first consumer is on its own line, and each other on one below. */
static double clock_rate_hz(const char *device, const char *name)
{
	const char *line = read_text(DEBUGFS "/clk/clk_summary");
	char text[512], consumer[128], id[128];
	double rate_hz = 0, found;

	for (; line; line = strchr(line, '\n'), line += !!line) {
		int length = 0;

		snprintf(text, sizeof(text), "%.*s", (int)strcspn(line, "\n"), line);
		if (sscanf(text, "%*s %*u %*u %*u %lf %*u %*s %*u %*s%n", &found, &length) == 1)
			rate_hz = found;
		if (sscanf(text + length, "%127s %127s", consumer, id) == 2 &&
		    !strcmp(consumer, device) && !strcmp(id, name))
			return rate_hz;
	}

	return 0;
}

static bool judge_clock(struct checkup *checkup, const struct display *display,
			const struct part *part, double real_khz)
{
	struct dlvds_timing real = display->mode;
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_limits limits;

	/* A PLL's last digits are no fault. */
	if (fabs(real_khz / real.clock_khz - 1) < 0.001)
		return add_step(checkup, "clock", OUTCOME_OK,
				"%s runs at %.0f kHz, as the mode asks", node_name(part->node),
				real_khz);

	real.clock_khz = lround(real_khz);
	real.h.sync_start = real.h.active;
	real.h.sync_end = real.h.active;
	real.v.sync_start = real.v.active;
	real.v.sync_end = real.v.active;
	dlvds_desc_limits(&checkup->board.desc, &limits);
	if (dlvds_is_legal(&limits, &real, reason))
		return add_step(checkup, "clock", OUTCOME_WARNING,
				"%s runs at %u kHz in place of the mode's %u, which the panel still allows",
				node_name(part->node), real.clock_khz, display->mode.clock_khz);

	add_step(checkup, "clock", OUTCOME_FAULT, "%s runs at %u kHz in place of the mode's %u: %s",
		 node_name(part->node), real.clock_khz, display->mode.clock_khz, reason);

	return add_fix(checkup, "wrong-clock",
		       "Set the PLL for this mode, or take a mode from dlvds solve --clock.");
}

static void check_clocks(struct checkup *checkup, const struct display *display)
{
	bool seen = false;

	for (size_t i = 0; display->mode.clock_khz && i < checkup->part_count; i++) {
		for (size_t j = 0; j < ARRAY_SIZE(pixel_clocks); j++) {
			const struct part *part = &checkup->parts[i];
			double rate_hz;

			if (!node_is_compatible(part->node, pixel_clocks[j].compatible))
				continue;
			rate_hz = clock_rate_hz(basename(part->device), pixel_clocks[j].name);
			if (rate_hz)
				judge_clock(checkup, display, part,
					    rate_hz / 500 / pixel_clocks[j].halves);
			seen |= rate_hz > 0;
		}
	}

	if (!checkup->sees_debugfs)
		add_unseen(checkup, "clock");
	else if (!seen)
		add_step(checkup, "clock", OUTCOME_UNKNOWN,
			 "the kernel does not show which clock is the pixel clock");
}

static bool check_sequence(struct checkup *checkup, const struct display *display)
{
	const char *text = read_text(DEBUGFS "/dlvds/%s/power_sequence", display->panel);
	const char *state = line_after_text(text, "state: "), *message;

	if (!checkup->board.ours)
		return add_step(checkup, "sequence", OUTCOME_UNKNOWN,
				"the panel's driver is not ours, and shows none");
	if (!state)
		return add_unseen(checkup, "sequence");

	if (!strcmp(state, "lit") && strstr(text, "MISSED"))
		return add_step(checkup, "sequence", OUTCOME_WARNING,
				"lit, but a step was late: see " DEBUGFS "/dlvds/%s/power_sequence",
				display->panel);
	if (!strcmp(state, "lit"))
		return add_step(checkup, "sequence", OUTCOME_OK, "lit, with every step in time");

	message = last_kernel_message(display->panel);
	for (size_t i = 0; !message && i < checkup->part_count; i++)
		if (strstr("transmitter supply backlight", checkup->parts[i].role))
			message = last_kernel_message(basename(checkup->parts[i].device));
	add_step(checkup, "sequence", OUTCOME_FAULT, "there is a mode, but the panel is %s%s%s",
		 state,
		 message ? ": " : "", message ? message : "");

	return add_fix(checkup, "sequence-stopped", "%s, and set the mode again.",
		       message ? "Mend what the message names" : "Switch the display off");
}

static void check_supply(struct checkup *checkup, const char *property)
{
	struct tree_node supply = node_follow(checkup->board.graph.panel, property);
	char folder[PATH_MAX];
	const char *state;

	if (!find_by_node("/sys/class/regulator/*", "of_node", supply, folder))
		return;

	/* One without a switch has no state. */
	state = read_text("%s/state", folder);
	add_step(checkup, "supply", OUTCOME_OK, "%s, from %s, is %s", property, node_name(supply),
		 state ? state : "always on");
	if (state && !strcmp(state, "disabled"))
		add_fix(checkup, "supply-off", "Read dmesg for why that supply is off.");
}

static bool check_backlight(struct checkup *checkup)
{
	struct tree_node light = node_follow(checkup->board.graph.panel, "backlight");
	char folder[PATH_MAX];
	const char *text;
	int level, most;

	if (!find_by_node("/sys/class/backlight/*", "device/of_node", light, folder))
		return add_step(checkup, "backlight", OUTCOME_UNKNOWN,
				"the panel's node names none");

	text = read_text("%s/brightness", folder);
	level = text ? atoi(text) : 0;
	text = read_text("%s/max_brightness", folder);
	most = text ? atoi(text) : 0;
	text = read_text("%s/bl_power", folder);
	if (text && atoi(text)) {
		add_step(checkup, "backlight", OUTCOME_FAULT, "the backlight is powered down");
		return add_fix(checkup, "backlight-off", "Run: echo 0 | sudo tee %s/bl_power",
			       folder);
	}

	add_step(checkup, "backlight", OUTCOME_OK, "the backlight's level is %d of %d", level,
		 most);

	return level || add_fix(checkup, "brightness-zero", "Run: echo %d | sudo tee %s/brightness",
				most, folder);
}

void check_display(struct checkup *checkup)
{
	struct display display = { .panel = basename(checkup->panel->device) };

	if (!check_connector(checkup, &display) || !check_mode(checkup, &display))
		return;

	check_clocks(checkup, &display);
	if (!check_sequence(checkup, &display))
		return;

	/* A supply or a light that is off is a cause only while the panel should be lit. */
	if (!*display.connector && !display.mode.clock_khz)
		return;

	check_supply(checkup, "power-supply");
	check_supply(checkup, "backlight-supply");
	check_backlight(checkup);
}
