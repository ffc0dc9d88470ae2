// SPDX-License-Identifier: GPL-2.0
/* Reads one row of a datasheet's table, such as 60/74.25/85MHz. */

#include "base/compare.h"
#include "base/decimal.h"
#include "describe.h"

/* The numbers of figures that a row may have. */
#define ONE	BIT(1)
#define TWO	BIT(2)
#define THREE	BIT(3)

struct unit {
	const char *name;
	double size;
};

static const struct unit hertz[] = { { "Hz", 1 }, { "kHz", 1e3 }, { "MHz", 1e6 }, { } };
static const struct unit millivolts[] = { { "mV", 1 }, { "V", 1e3 }, { } };
static const struct unit micrometres[] = { { "mm", 1e3 }, { "cm", 1e4 }, { } };
static const struct unit microseconds[] = {
	{ "us", 1 }, { "\xc2\xb5s", 1 }, { "\xce\xbcs", 1 }, { "ms", 1e3 }, { "s", 1e6 }, { }
};

/* The bounds are those of the driver's reader, beyond which a unit has slipped. */
static const struct row {
	const char *name;
	u32 shapes;
	/* A row without units takes whole numbers. @usual is the size of a bare 1. */
	const struct unit *units;
	double usual, least, most;
	bool required;
} rows[ENTRY_COUNT] = {
	[ENTRY_SIZE] = { "size", TWO, NULL, 1, 2, 8192, true },
	[ENTRY_AREA] = { "area", TWO, micrometres, 1e3, 1e3, 5e6, true },
	[ENTRY_MAPPING] = { "mapping", .required = true },
	[ENTRY_VCC] = { "vcc", TWO, millivolts, 1e3, 1e3, 24e3 },
	[ENTRY_FC] = { "fc", ONE | THREE, hertz, 1e6, 1e6, 5e8, true },
	[ENTRY_TH] = { "th", ONE | THREE, NULL, 1, 2, 32767, true },
	[ENTRY_TV] = { "tv", ONE | THREE, NULL, 1, 2, 65535, true },
	[ENTRY_FRAME_RATE] = { "frame-rate", TWO, hertz, 1, 0, 1e3 },
	[ENTRY_LINE_RATE] = { "line-rate", TWO, hertz, 1e3, 1e3, 1e6 },
	[ENTRY_RISE] = { "rise", TWO, microseconds, 1e3, 0, 1e7 },
	[STEP_ENTRY(DLVDS_POWER_TO_SIGNAL)] = {
		"vcc-to-signal", ONE | TWO, microseconds, 1e3, 0, 1e7
	},
	[STEP_ENTRY(DLVDS_SIGNAL_TO_LIGHT)] = {
		"signal-to-backlight", ONE, microseconds, 1e3, 0, 1e7
	},
	[STEP_ENTRY(DLVDS_DARK_TO_SIGNAL_OFF)] = {
		"backlight-to-signal-off", ONE, microseconds, 1e3, 0, 1e7
	},
	[STEP_ENTRY(DLVDS_SIGNAL_OFF_TO_POWER_OFF)] = {
		"signal-off-to-vcc-off", ONE | TWO, microseconds, 1e3, 0, 1e7
	},
	[STEP_ENTRY(DLVDS_POWER_OFF)] = {
		"off-time", ONE, microseconds, 1e3, 0, 1e7
	},
	[ENTRY_FALL] = { "fall", TWO, microseconds, 1e3, 0, 1e7 },
	[ENTRY_PWM] = { "pwm", TWO, hertz, 1, 1, 1e7 },
};

const char *entry_name(enum entry entry)
{
	return rows[entry].name;
}

bool entry_is_required(enum entry entry)
{
	return rows[entry].required;
}

static const char *form_of(enum entry entry)
{
	static const char * const forms[] = {
		[ONE] = "MIN", [TWO] = "MIN/MAX", [ONE | TWO] = "MIN/MAX, or MIN",
		[ONE | THREE] = "MIN/TYP/MAX, or TYP",
	};

	return entry <= ENTRY_AREA ? "WIDTHxHEIGHT" : forms[rows[entry].shapes];
}

/* A figure without a unit has *@size. One with a unit sets that. */
static const char *parse_figure(const struct row *row, const char *text, double *size, u32 *figure)
{
	const char *rest = text, *comma = strchr(text, ',');
	double value = take_decimal_number(&rest);
	const struct unit *unit = row->units;

	if (comma && rest - comma == (int)strlen(",000"))
		return text_of("the comma in %s may group digits: use a point, or nothing", text);
	if (isnan(value))
		return text_of("\"%s\" is no number", text);

	while (unit && unit->name && strcasecmp(rest, unit->name))
		unit++;
	if (*rest && (!unit || !unit->name))
		return text_of("\"%s\" is no unit for this figure", rest);
	if (*rest)
		*size = unit->size;

	value *= *size;
	if (!row->units && value != floor(value))
		return text_of("%s is no whole number", text);
	if (value < row->least || value > row->most)
		return text_of("%s is outside %g to %g: look at its unit", text,
			       row->least / row->usual, row->most / row->usual);
	*figure = lround(value);

	return NULL;
}

static char *without_spaces(const char *text)
{
	char *copy = text_of("%s", text), *end = copy;

	/* Spaces between two digits stay, so that two figures cannot run together. */
	for (const char *at = text; *at; at++)
		if (*at != ' ' ||
		    (end > copy && isdigit((u8)end[-1]) && isdigit((u8)at[strspn(at, " ")])))
			*end++ = *at;
	*end = '\0';

	return copy;
}

static const char *parse_mapping_name(const char *text, struct figures *figures)
{
	char *name = without_spaces(text);

	for (char *at = name; *at; at++)
		*at = tolower((u8)*at);
	*figures = (struct figures){ true, .typ = dlvds_mapping_by_name(name) };

	return figures->typ ? NULL : text_of("\"%s\" is none of vesa-24, jeida-24 and jeida-18",
					     text);
}

const char *parse_figures(enum entry entry, const char *text, struct figures *figures)
{
	const struct row *row = &rows[entry];
	char *rest = without_spaces(text), *parts[4];
	bool is_pair = entry <= ENTRY_AREA;
	double size = row->usual;
	size_t count = 0;
	u32 values[3] = { };

	if (entry == ENTRY_MAPPING)
		return parse_mapping_name(text, figures);

	while (rest && count < ARRAY_SIZE(parts))
		parts[count++] = strsep(&rest, is_pair ? "xX*" : "/");
	if (!(row->shapes & BIT(count)))
		return text_of("\"%s\" is not of the form %s", text, form_of(entry));

	/* From the right, since a unit counts for the bare figures before it too. */
	for (size_t i = count; i--;) {
		const char *wrong = parse_figure(row, parts[i], &size, &values[i]);

		if (wrong)
			return wrong;
		if (!is_pair && i + 1 < count && values[i] > values[i + 1])
			return text_of("%s is above %s: the minimum comes first", parts[i],
				       parts[i + 1]);
	}
	if (!is_pair && count > 1 && !values[count - 1])
		return "the maximum must be above 0";

	/* A minimum alone has no maximum, and a typical figure alone is its own range. */
	*figures = (struct figures){ true, values[0], values[count / 2], values[count - 1] };
	if (count == 1 && !(row->shapes & THREE))
		figures->max = 0;

	return NULL;
}
