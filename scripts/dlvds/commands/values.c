// SPDX-License-Identifier: GPL-2.0
/* The values of flags and arguments that several commands share. */

#include "base/compare.h"
#include "base/decimal.h"
#include "base/messages.h"
#include "commands.h"

const char *links_flag;

/* Returns 0 without --links. */
u32 parse_links(void)
{
	if (links_flag && !is_one_of(links_flag, WORDS("1", "2")))
		fail("--links: \"%s\" is neither 1 nor 2", links_flag);

	return links_flag ? atoi(links_flag) : 0;
}

/*
 * Reads "107143kHz" or "107,143 MHz". The range spans less than a factor of
 * 1000 wherever a unit may be left out, so only one unit can fit a bare number.
 */
double parse_hertz(const char *flag, const char *text, double least, double most)
{
	static const struct {
		const char *spellings[4];
		double hertz;
	} units[] = {
		{ { "", "Hz" }, 1 }, { { "", "k", "kHz" }, 1e3 },
		{ { "", "M", "MHz" }, 1e6 }, { { "", "G", "GHz" }, 1e9 },
	};
	const char *rest = text;
	bool has_unit = false;
	double number;

	if (!text)
		return 0;

	number = take_decimal_number(&rest);
	if (isnan(number))
		fail("%s: \"%s\" is no frequency", flag, text);

	for_each(unit, units) {
		double hertz = number * unit->hertz;

		if (!is_one_of(rest + strspn(rest, " "), unit->spellings))
			continue;
		if (hertz >= least && hertz <= most)
			return hertz;
		has_unit = true;
	}

	if (!has_unit)
		fail("%s: the unit of \"%s\" must be Hz, kHz, MHz or GHz", flag, text);
	fail("%s: %s is outside %.0f to %.0f Hz", flag, text, least, most);
}

/* Without --mapping it is the panel's, and without a panel it is VESA's. */
u32 parse_mapping(const char *text, const struct dlvds_panel_desc *desc)
{
	static const u32 mappings[] = { DLVDS_VESA_24, DLVDS_JEIDA_24, DLVDS_JEIDA_18 };

	if (!text && desc && !desc->bus_format)
		fail("the %s has no data-mapping: give --mapping vesa-24, jeida-24 or jeida-18",
		     desc->name);
	if (!text)
		return desc ? desc->bus_format : DLVDS_VESA_24;

	for_each(mapping, mappings)
		if (!strcasecmp(text, dlvds_mapping_name(*mapping)))
			return *mapping;

	fail("--mapping: \"%s\" is none of vesa-24, jeida-24 and jeida-18", text);
}

struct dlvds_wire parse_wire(u32 mapping, const char *order, const char *bus_width)
{
	if (order && !is_one_of(order, WORDS("odd-even", "even-odd")))
		fail("--order: \"%s\" is neither odd-even nor even-odd", order);
	if (bus_width && !is_one_of(bus_width, WORDS("18", "24")))
		fail("--bus-width: \"%s\" is neither 18 nor 24", bus_width);

	return (struct dlvds_wire){ mapping, order && !strcasecmp(order, "even-odd"),
				    bus_width && !strcmp(bus_width, "18") };
}

const struct panel *parse_panel(const char *name)
{
	size_t distance;
	const struct panel *panel = nearest_panel(name, &distance);
	u32 links = parse_links();

	if (distance && strcmp(name, "-") && !strpbrk(name, "/.") && access(name, F_OK))
		fail("unknown panel or file \"%s\": the nearest is %s (dlvds list shows all)",
		     name, panel_id(panel));

	if (distance)
		panel = load_panel(name, links);
	if (links && links != dlvds_link_count(panel->desc.one_link))
		fail("--links %u: the %s is known to have %s", links, panel->desc.name,
		     links_text(panel->desc.one_link));

	return panel;
}
