// SPDX-License-Identifier: GPL-2.0
/* A panel's Vcc and backlight on a tree's board, as the options or the old panel name them. */

#include "base/messages.h"
#include "for-tree.h"

#define MOST_CANDIDATES	12

/* The value of an option such as --vcc-gpio NODE:LINE[:low]. */
struct pin {
	struct tree_node provider;
	u32 number;
	bool low;
};

static bool is_regulator(struct tree_node node)
{
	return node_has(node, "regulator-name") || node_has(node, "regulator-min-microvolt");
}

static bool is_gpio_controller(struct tree_node node)
{
	return node_has(node, "gpio-controller") && node_u32(node, "#gpio-cells", 0) == 2;
}

static bool is_pwm(struct tree_node node)
{
	u32 cells = node_u32(node, "#pwm-cells", 0);

	return cells == 2 || cells == 3;
}

static bool is_load_switch(struct tree_node node)
{
	return node_is_compatible(node, "regulator-fixed") && supply_is_switched(node) &&
	       node_is_enabled(node);
}

static const char *candidates(const struct tree *tree, bool (*fits)(struct tree_node node))
{
	const char *list = "none";
	int count = 0;

	for_each_node(node, tree) {
		const char *name;

		if (!fits(node))
			continue;
		if (count == MOST_CANDIDATES)
			return text_of("%s and more", list);
		name = label_of(node) ? label_of(node) : node_name(node);
		list = count ? text_of("%s, %s", list, name) : name;
		count++;
	}

	return list;
}

static struct tree_node find_fitting(const struct tree *tree, const char *flag, const char *name,
				     bool (*fits)(struct tree_node node))
{
	struct tree_node node = find_named_node(tree, flag, name);

	if (!fits(node))
		fail("%s: %s is no device of that kind; the tree has %s", flag, node_path(node),
		     candidates(tree, fits));

	return node;
}

static struct pin parse_pin(const struct tree *tree, const char *flag, const char *text,
			    bool is_gpio)
{
	const char *at = strchrnul(text, ':'), *name = text_of("%.*s", (int)(at - text), text);
	bool has_number = take_char(&at, ':'), is_sound = has_number || !is_gpio;
	struct pin pin = { };

	if (has_number)
		is_sound = take_digits(&at, &pin.number);
	pin.low = is_gpio && !strcasecmp(at, ":low");
	if (!is_sound || (*at && !pin.low))
		fail("%s: \"%s\" is not %s", flag, text,
		     is_gpio ? "NODE:LINE[:low]" : "NODE[:CHANNEL]");

	pin.provider = find_fitting(tree, flag, name, is_gpio ? is_gpio_controller : is_pwm);
	if (is_gpio && pin.number >= node_u32(pin.provider, "ngpios", U32_MAX))
		fail("%s: %s has only %u lines", flag, name, node_u32(pin.provider, "ngpios", 0));

	return pin;
}

static const char *gpio_cells(struct overlay *overlay, struct pin pin)
{
	/* The lines of an expander on a bus have no other function. */
	if (node_has(pin.provider, "gpio-ranges"))
		note(overlay,
		     "the overlay does not multiplex the pad of line %u of %s: make it a GPIO yourself, unless your bootloader does",
		     pin.number, node_name(pin.provider));
	enable_node(overlay, pin.provider);

	return text_of("<%s %u %d>", refer_to(overlay, pin.provider), pin.number, pin.low);
}

/* Returns the regulator of the tree that will be Vcc, or no node. */
struct tree_node find_vcc(const struct overlay *overlay, const struct site *site)
{
	const struct wiring_options *wiring = &overlay->wiring;
	const struct tree *tree = site->old.transmitter.tree;

	if (wiring->vcc_gpio && wiring->vcc_supply)
		fail("--vcc-gpio and --vcc-supply exclude each other");
	if (wiring->vcc_supply)
		return find_fitting(tree, "--vcc-supply", wiring->vcc_supply, is_regulator);
	if (wiring->vcc_gpio)
		return (struct tree_node){ tree, -1 };
	if (!node_exists(site->old.panel))
		fail_in(NULL, 0,
			"the tree has no panel that shows the switch of Vcc: give --vcc-supply (%s) or --vcc-gpio with a line of %s",
			candidates(tree, is_load_switch), candidates(tree, is_gpio_controller));

	return node_follow(site->old_panel, "power-supply");
}

static void begin_new_vcc(const struct overlay *overlay, const char *comment)
{
	emit(overlay, "\n/* %s */\n&{/} {\n\tdlvds_vcc: regulator-dlvds-vcc {\n", comment);
	emit(overlay,
	     "\t\tcompatible = \"regulator-fixed\";\n\t\tregulator-name = \"panel-vcc\";\n");
}

static const char *print_vcc(struct overlay *overlay, const struct site *site)
{
	struct tree_node supply = find_vcc(overlay, site);
	const char *gpio = overlay->wiring.vcc_gpio;

	if (gpio) {
		struct pin pin = parse_pin(supply.tree, "--vcc-gpio", gpio, true);
		const char *cells = gpio_cells(overlay, pin);

		begin_new_vcc(overlay, "A load switch in the panel's Vcc.");
		emit(overlay, "\t\tregulator-min-microvolt = <%u000>;\n", overlay->vcc_mv);
		emit(overlay, "\t\tregulator-max-microvolt = <%u000>;\n", overlay->vcc_mv);
		if (overlay->panel.is_lit_at_boot)
			emit(overlay, "\t\t" BOOT_ON);
		emit(overlay, "\t\tgpio = %s;\n%s\t};\n};\n", cells,
		     pin.low ? "" : "\t\tenable-active-high;\n");
	} else if (!node_exists(supply)) {
		begin_new_vcc(overlay,
			      "The tree names no supply, so Vcc is assumed to be always on.");
		emit(overlay, "\t\tregulator-always-on;\n\t};\n};\n");
	} else if (overlay->wiring.vcc_supply || site->is_rewired) {
		enable_node(overlay, supply);
		return text_of("\tpower-supply = <%s>;\n", refer_to(overlay, supply));
	} else {
		return "";
	}

	return "\tpower-supply = <&dlvds_vcc>;\n";
}

static const char *pwm_lines(struct overlay *overlay, struct pin pin)
{
	const struct dlvds_panel_desc *desc = &overlay->panel.desc;
	const char *flags = node_u32(pin.provider, "#pwm-cells", 0) == 3 ? " 0" : "";

	if (!node_has(pin.provider, "pinctrl-0"))
		note(overlay, "the tree gives %s no pad: multiplex one to it yourself",
		     node_name(pin.provider));
	enable_node(overlay, pin.provider);

	return text_of("\t\tpwms = <%s %u %u%s>;%s\n%s", refer_to(overlay, pin.provider),
		       pin.number,
		       dimming_period_ns(desc), flags,
		       desc->pwm_hz.max ? "" : " /* The period is assumed. */",
		       "\t\tbrightness-levels = <0 255>;\n\t\tnum-interpolated-steps = <255>;\n\t\tdefault-brightness-level = <255>;\n");
}

static void print_new_backlight(struct overlay *overlay, const struct tree *tree)
{
	const char *pwm = overlay->wiring.backlight_pwm, *gpio = overlay->wiring.backlight_gpio;
	const char *dimming = "", *cells = NULL;

	if (pwm)
		dimming = pwm_lines(overlay, parse_pin(tree, "--backlight-pwm", pwm, false));
	if (gpio)
		cells = gpio_cells(overlay, parse_pin(tree, "--backlight-gpio", gpio, true));

	emit(overlay, "\n&{/} {\n\tdlvds_backlight: backlight-dlvds {\n");
	emit(overlay, "\t\tcompatible = \"%s-backlight\";\n%s", pwm ? "pwm" : "gpio", dimming);
	if (cells)
		emit(overlay, "\t\t%s = %s;\n", pwm ? "enable-gpios" : "gpios", cells);
	emit(overlay, "\t};\n};\n");
}

/* Its PWM and its line may be the ones that the new backlight takes. */
static void retire_old_backlight(struct overlay *overlay, struct tree_node old)
{
	if (!node_exists(old))
		return;

	note(overlay, "the old panel's backlight, %s, is disabled", node_name(old));
	open_node(overlay, old, "This was the old panel's.");
	emit(overlay, "\tstatus = \"disabled\";\n};\n");
}

static const char *print_backlight(struct overlay *overlay, const struct site *site)
{
	const struct wiring_options *wiring = &overlay->wiring;
	struct tree_node backlight = node_follow(site->old_panel, "backlight");
	bool is_new = wiring->backlight_pwm || wiring->backlight_gpio;
	const struct tree *tree = site->old.transmitter.tree;

	if (is_new && wiring->backlight)
		fail("--backlight names one of the tree's, and excludes the options for a new one");
	if (is_new) {
		retire_old_backlight(overlay, backlight);
		print_new_backlight(overlay, tree);
		return "\tbacklight = <&dlvds_backlight>;\n";
	}

	if (wiring->backlight && !strcasecmp(wiring->backlight, "none")) {
		if (node_exists(backlight) && !site->is_rewired)
			fail_in(NULL, 0,
				"--backlight none: an overlay cannot delete the old panel's backlight");
		return "";
	}
	if (wiring->backlight)
		backlight = find_fitting(tree, "--backlight", wiring->backlight, is_backlight);
	else if (!node_exists(site->old.panel))
		fail_in(NULL, 0,
			"the tree has no panel that shows the backlight: give --backlight none, --backlight (%s), --backlight-pwm (%s) or --backlight-gpio",
			candidates(tree, is_backlight), candidates(tree, is_pwm));

	override_dimming(overlay, backlight);
	if (!node_exists(backlight) || (!wiring->backlight && !site->is_rewired))
		return "";
	enable_node(overlay, backlight);
	enable_node(overlay, node_follow(backlight, "pwms"));

	return text_of("\tbacklight = <%s>;\n", refer_to(overlay, backlight));
}

/* A new node has to repeat what the old panel's node said of the board. */
static const char *repeat_reference(struct overlay *overlay, struct tree_node old, const char *name,
				    const char *cells_name)
{
	struct reference reference = { };
	const char *cells;

	if (!next_reference(old, name, cells_name, &reference) || !node_exists(reference.target))
		return "";

	cells = refer_to(overlay, reference.target);
	for (u32 i = 0; i < reference.argument_count; i++)
		cells = text_of("%s %u", cells, fdt32_ld(&reference.arguments[i]));

	return text_of("\t%s = <%s>;\n", name, cells);
}

static void keep_supply_on(const struct overlay *overlay, struct tree_node supply)
{
	if (!node_exists(supply) || node_has(supply, "regulator-boot-on"))
		return;

	open_node(overlay, supply, "The bootloader leaves the panel lit.");
	emit(overlay, "\t" BOOT_ON "};\n");
}

const char *print_switches(struct overlay *overlay, const struct site *site)
{
	const char *vcc = print_vcc(overlay, site), *backlight = print_backlight(overlay, site);
	const char *enable = "", *light_supply = "";

	if (overlay->panel.is_lit_at_boot) {
		keep_supply_on(overlay, find_vcc(overlay, site));
		keep_supply_on(overlay, node_follow(site->old_panel, "backlight-supply"));
	}
	if (site->is_rewired) {
		enable = repeat_reference(overlay, site->old_panel, "enable-gpios", "#gpio-cells");
		light_supply = repeat_reference(overlay, site->old_panel, "backlight-supply", NULL);
	}
	if (site->is_rewired && node_has(site->old_panel, "pinctrl-0"))
		note(overlay, "the old panel's node multiplexed pads, which is now yours to do");

	return text_of("%s%s%s%s", vcc, backlight, enable, light_supply);
}
