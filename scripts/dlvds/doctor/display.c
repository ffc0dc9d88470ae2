// SPDX-License-Identifier: GPL-2.0
/* With all drivers bound: the connector, the mode, its clock, the sequence and the light. */

#include "base/compare.h"
#include "doctor.h"

/* The clocks that follow the mode, each by its name for its device. */
static const struct {
	const char *compatible, *name;
	/* A serial clock is a link's bit clock, and any other is the pixel clock. */
	bool is_serial;
} pixel_clocks[] = {
	{ "brcm,bcm2835-dpi", "pixel" }, { "fsl,imx6q-ldb", "di0" },
	{ "fsl,imx6sx-ldb", "ldb", true }, { "fsl,imx8mp-lcdif", "pix" },
	{ "fsl,imx8mp-ldb", "ldb", true }, { "fsl,imx93-ldb", "ldb", true },
	{ "raspberrypi,rp1dpi", "dpiclk" }, { "ti,am625-dss", "vp1" },
};

struct display {
	/* Its folder in sysfs is empty if it is not known. */
	const char *connector;
	const char *debugfs;
	struct dlvds_timing mode;
};

static bool add_unseen(struct checkup *checkup, const char *name)
{
	return add_finding(checkup, name, OUTCOME_UNKNOWN, "%s",
		    geteuid() ? "only root can see this: run sudo dlvds doctor" :
				"this is in debugfs: mount -t debugfs none " DEBUGFS);
}

static bool check_forced_off(struct checkup *checkup, const char *folder)
{
	const char *name = strchr(basename(folder), '-') + 1, *start = text_of("video=%s:", name);
	const char *argument = kernel_argument(start);
	bool at_boot = argument && strchr(argument + strlen(start), 'd');

	/* A panel cannot be unplugged. The status is unknown until a client asks for it. */
	if (!attribute_is(folder, "status", "disconnected") &&
	    !(at_boot && attribute_is(folder, "status", "unknown")))
		return add_finding(checkup, "connector", OUTCOME_OK, "%s", basename(folder));

	return fault(checkup, "connector", "connector-forced-off", at_boot ?
		     text_of("Remove %s from the kernel's command line, and reboot.", argument) :
		     text_of("Run: echo detect | sudo tee %s/status", folder),
		     "the connector %s is forced off", name);
}

static bool check_connector(struct checkup *checkup, struct display *display)
{
	size_t count = find_connector(checkup, &display->connector);

	if (count == 1)
		return check_forced_off(checkup, display->connector);
	display->connector = "";
	if (count)
		return add_finding(checkup, "connector", OUTCOME_UNKNOWN,
			    "the kernel does not show which of %zu is this panel's", count);

	return check_nomodeset(checkup) &&
	       fault(checkup, "connector", "no-connector",
		     "Check that DRM's driver is loaded, and that each other output of the controller has its driver or is disabled.",
		     "DRM has no connector for this panel");
}

static bool check_mode(struct checkup *checkup, struct display *display)
{
	const char *status = read_text("%s/status", display->debugfs);
	const char *mode = line_after_text(status, "mode: ");
	const char *reason = line_after_text(status, "reason: ");
	bool enabled = attribute_is(display->connector, "enabled", "enabled");
	struct dlvds_timing *t = &display->mode;

	if (enabled && attribute_is(display->connector, "dpms", "Off"))
		return fault(checkup, "mode", "blanked",
			     "Press a key, or turn screen blanking off.",
			     "a client has blanked the display");

	if (mode && sscanf(mode, "%ux%u, %u kHz, total %u x %u", &t->h.active, &t->v.active,
			   &t->clock_khz, &t->h.total, &t->v.total) == 5)
		return add_finding(checkup, "mode", OUTCOME_OK, "%s", mode) &&
		       (!reason || add_finding(checkup, "mode", OUTCOME_WARNING,
					"another mode was refused: %s", reason));

	if (reason && enabled)
		return fault(checkup, "mode", "mode-changed",
			     "Use a clock that the board makes exactly: see dlvds solve --parent.",
			     "the controller made the mode illegal: %s", reason);
	if (reason && !line_after_text(status, "since then: "))
		return fault(checkup, "mode", "mode-refused",
			     "Use the panel's own mode, or one from dlvds solve.",
			     "the mode was refused: %s", reason);
	if (enabled)
		return add_finding(checkup, "mode", OUTCOME_OK, "the connector is in use");
	if (!*display->connector && !mode)
		return add_finding(checkup, "mode", OUTCOME_UNKNOWN, "its connector is not known");

	return fault(checkup, "mode", "no-mode",
		     "Start your desktop, or try sudo dlvds pattern. If that fails, boot with drm.debug=0x14 and read dmesg.",
		     "no client has set a mode%s",
		     checkup->sees_debugfs ? "" : ", or it was refused, which only root can see");
}

/* In clk_summary, a clock's first consumer is on its own line, and each other on one below. */
static double clock_rate_hz(const char *device, const char *name)
{
	const char *line = read_text(DEBUGFS "/clk/clk_summary");
	char text[512], consumer[128], id[128];
	double rate_hz = 0, found;

	for (; line && *line; line = line_after(line)) {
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

static bool judge_clock(struct checkup *checkup, const struct dlvds_timing *mode, const char *name,
			double real_khz)
{
	const struct dlvds_timing real = {
		lround(real_khz), { mode->h.active, mode->h.active, mode->h.active, mode->h.total },
		{ mode->v.active, mode->v.active, mode->v.active, mode->v.total },
	};
	const char *runs = text_of("%s runs at %u kHz", name, real.clock_khz);
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_limits limits;

	/* A PLL's last digits are no fault. */
	if (fabs(real_khz / mode->clock_khz - 1) < 0.001)
		return add_finding(checkup, "clock", OUTCOME_OK, "%s, as the mode asks", runs);

	dlvds_desc_limits(&checkup->board.desc, &limits);
	if (dlvds_is_legal(&limits, &real, reason))
		return add_finding(checkup, "clock", OUTCOME_WARNING,
			    "%s in place of the mode's %u, which the panel still allows", runs,
			    mode->clock_khz);

	return fault(checkup, "clock", "wrong-clock",
		     "Set the PLL for this mode, or take a mode from dlvds solve --clock.",
		     "%s in place of the mode's %u: %s", runs, mode->clock_khz, reason);
}

static void check_clocks(struct checkup *checkup, const struct dlvds_timing *mode)
{
	u32 links = dlvds_link_count(!is_dual_link(&checkup->board));
	size_t steps_before = checkup->remarks.count;

	for_each_part(part, checkup) {
		for_each(clock, pixel_clocks) {
			double hz;

			if (!mode->clock_khz || !node_is_compatible(part->node, clock->compatible))
				continue;

			hz = clock_rate_hz(basename(part->device), clock->name);
			if (clock->is_serial)
				hz = hz * links / DLVDS_SLOTS;
			if (hz)
				judge_clock(checkup, mode, node_name(part->node), hz / 1000);
		}
	}

	if (!checkup->sees_debugfs)
		add_unseen(checkup, "clock");
	else if (checkup->remarks.count == steps_before)
		add_finding(checkup, "clock", OUTCOME_UNKNOWN,
			    "the kernel does not show which clock is the pixel clock");
}

static bool check_sequence(struct checkup *checkup, const struct display *display)
{
	const char *text = read_text("%s/power_sequence", display->debugfs);
	const char *state = line_after_text(text, "state: "), *message;

	if (!checkup->board.ours)
		return add_finding(checkup, "sequence", OUTCOME_UNKNOWN,
			    "the panel's driver is not ours, and shows none");
	if (!state)
		return add_unseen(checkup, "sequence");
	if (!strcmp(state, "lit") && strstr(text, "MISSED"))
		return add_finding(checkup, "sequence", OUTCOME_WARNING,
			    "lit, but a step was late: see %s/power_sequence", display->debugfs);
	if (!strcmp(state, "lit"))
		return add_finding(checkup, "sequence", OUTCOME_OK, "lit, with every step in time");

	message = last_kernel_message(checkup->panel_device);
	for_each_part(part, checkup)
		if (!message &&
		    contains_one_of(part->role, WORDS("transmitter", "supply", "backlight")))
			message = last_kernel_message(part->device);

	return fault(checkup, "sequence", "sequence-stopped",
		     text_of("%s, and set the mode again.",
			     message ? "Mend what the message names" : "Switch the display off"),
		     "there is a mode, but the panel is %s%s%s", state, message ? ": " : "",
		     message ?: "");
}

static void check_supply(struct checkup *checkup, const char *property)
{
	struct tree_node supply = node_follow(checkup->board.panel, property);
	const char *folder = find_by_node("/sys/class/regulator/*", "of_node", supply), *text;

	if (!folder)
		return;

	/* One without a switch has no state. */
	text = text_of("%s, from %s, is %s", property, node_name(supply),
		       read_text("%s/state", folder) ?: "always on");
	if (attribute_is(folder, "state", "disabled"))
		fault(checkup, "supply", "supply-off", "Read dmesg for why that supply is off.",
		      "%s", text);
	else
		add_finding(checkup, "supply", OUTCOME_OK, "%s", text);
}

static bool check_backlight(struct checkup *checkup)
{
	struct tree_node light = node_follow(checkup->board.panel, "backlight");
	const char *folder = find_by_node("/sys/class/backlight/*", "device/of_node", light);
	const char *level = folder ? read_text("%s/brightness", folder) : NULL;
	const char *most = folder ? read_text("%s/max_brightness", folder) : NULL;

	if (!level || !most)
		return add_finding(checkup, "backlight", OUTCOME_UNKNOWN,
			    folder ? "its level cannot be read" : "the panel's node names none");
	if (atoi(read_text("%s/bl_power", folder) ?: "0"))
		return fault(checkup, "backlight", "backlight-off",
			     text_of("Run: echo 0 | sudo tee %s/bl_power", folder),
			     "the backlight is powered down");
	if (!strcmp(level, "0"))
		return fault(checkup, "backlight", "brightness-zero",
			     text_of("Run: echo %s | sudo tee %s/brightness", most, folder),
			     "the backlight's level is 0 of %s", most);

	return add_finding(checkup, "backlight", OUTCOME_OK, "the backlight's level is %s of %s",
			   level,
		    most);
}

void check_display(struct checkup *checkup)
{
	struct display display = {
		.debugfs = text_of(DEBUGFS "/dlvds/%s", basename(checkup->panel_device)),
	};

	if (!check_connector(checkup, &display) || !check_mode(checkup, &display))
		return;

	check_clocks(checkup, &display.mode);

	/* A supply or a light that is off is a cause only while the panel should be lit. */
	if (!check_sequence(checkup, &display) || (!*display.connector && !display.mode.clock_khz))
		return;

	check_supply(checkup, "power-supply");
	check_supply(checkup, "backlight-supply");
	check_backlight(checkup);
}
