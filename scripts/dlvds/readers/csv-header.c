// SPDX-License-Identifier: GPL-2.0
/*
 * Every maker puts the channels' names just above the samples, and some put a row of units
 * between the two. So the header is found from below, and what stands above it is passed over.
 */

#include "base/compare.h"
#include "recording.h"

static bool is_units_row(const struct row *row)
{
	const char *second = cell(row, 1);

	return *second == '(' || *second == '[' ||
	       (!strpbrk(second, " _/([") && level_unit_in(second)) ||
	       (!*second && time_unit_in(cell(row, 0)));
}

/* Channels may be called 1 and 2. Below other names, a row that names no time is a sample. */
static bool is_damaged_sample(const struct row *names, const struct row *above)
{
	static struct pattern names_time = PATTERN_IN_ANY_CASE("time|^[tx]\\b");
	const char *first = cell(names, 0);
	double unused;

	if (!parse_cell(cell(names, 1), &unused))
		return false;

	if (strpbrk(cell(names, 1), ".,"))
		return true;
	if (names == above || above->count != names->count)
		return false;

	return !matches(&names_time, first) && !time_unit_in(first);
}

static bool is_bare_time(const char *label)
{
	return is_one_of(label, WORDS("time", "t", "x", "x-axis", "timestamp"));
}

static const char *time_label(const struct csv *csv, const struct row *names,
			      const struct row *units)
{
	return cell(*cell(units, csv->time_column) ? units : names, csv->time_column);
}

/* A Rigol has the first time and the step in its row of units. */
static void read_start_and_step(struct recording *recording, struct csv *csv,
				const struct row *names, const struct row *units)
{
	double seconds;

	for (size_t i = 0; i < names->count; i++) {
		if (!parse_cell(cell(units, i), &seconds))
			continue;
		if (!strcasecmp(cell(names, i), "Increment"))
			csv->step_us = seconds * 1e6;
		if (!strcasecmp(cell(names, i), "Start")) {
			recording->start_us = seconds * 1e6;
			csv->has_start = true;
		}
	}
}

static double find_time_unit_us(struct recording *recording, const struct csv *csv,
				const char *label)
{
	double unit_us;

	if (is_bare_time(label)) {
		recording->seconds_assumed = !*csv->stated_unit;
		label = *csv->stated_unit ? csv->stated_unit : "s";
	}
	unit_us = time_unit_in(label);
	if (!unit_us)
		fail_in(recording->path, 0,
			"\"%s\" has no known unit of time: use s, ms, us, ns or ps", label);
	if (unit_us == COUNTED && !(csv->step_us > 0))
		fail_in(recording->path, 0, "numbers its samples, but states no time between them");

	return unit_us == COUNTED ? csv->step_us : unit_us;
}

/* A Rigol packs logic channels into a column such as D7-D0. Returns false for any other. */
static bool find_bus_channels(struct recording *recording, struct csv *csv, const char *name,
			      size_t column)
{
	unsigned int high, low;
	int length = 0;

	if (sscanf(name, "%*1[Dd]%2u-%*1[Dd]%2u%n", &high, &low, &length) != 2 || name[length] ||
	    high < low || high - low > 31)
		return false;

	for (unsigned int bit = low; bit <= high; bit++) {
		int channel = channel_named(recording, text_of("D%u", bit));

		if (channel >= 0) {
			csv->column[channel] = column;
			csv->masks[channel] = BIT(bit - low);
		}
	}

	return true;
}

/* The first name is that of @first_column. */
static void find_channels(struct recording *recording, struct csv *csv, const struct row *names,
			  const struct row *units, size_t first_column)
{
	for (size_t i = 0; i < names->count; i++) {
		size_t column = first_column + i;
		const char *unit = cell(units, column), *name = cell(names, i);
		int channel;

		if ((csv->has_time && column == csv->time_column) || strchr(name, '=') ||
		    is_one_of(name, WORDS("start", "increment", "#")) ||
		    find_bus_channels(recording, csv, name, column))
			continue;
		channel = channel_named(recording, name);
		if (channel < 0)
			continue;

		if (!*unit)
			unit = strpbrk(name, "([");
		csv->column[channel] = column;
		csv->volts[channel] = unit ? level_unit_in(unit) : 1;
		if (!csv->volts[channel] && strcasestr(unit, "V DC"))
			csv->volts[channel] = 1;
		if (!csv->volts[channel])
			fail_in(recording->path, 0, "\"%s\" is in %s, not in V or mV", name, unit);
	}
	require_channels(recording);
}

/* Times are in the first column that is called so, or else in the very first, or in none. */
static void find_time_column(const struct recording *recording, struct csv *csv,
			     const struct row *names, const struct row *units)
{
	static struct pattern is_time = PATTERN_IN_ANY_CASE("^time(s|stamp)?($|[ _([/])");
	const char *label = time_label(csv, names, units);
	bool first_is_time = is_bare_time(label) || time_unit_in(label) > 0;

	for (size_t i = names->count; !first_is_time && i--;)
		if (matches(&is_time, cell(names, i)))
			csv->time_column = i;
	label = time_label(csv, names, units);

	/* sigrok's own times have no brackets, and only those need its sample rate. */
	if (strpbrk(label, "([") && time_unit_in(label) > 0)
		csv->rate_hz = 0;
	csv->has_time = (csv->rate_hz < 1 && !csv->step_us) || is_bare_time(label) ||
			time_unit_in(label);
	csv->has_time &= wanted_channel(recording, cell(names, csv->time_column)) < 0;
}

static void name_by_source(struct csv *csv)
{
	if (!csv->layout || !csv->layout->has_source || !*csv->source ||
	    (csv->layout->side_columns && *csv->above[0]))
		return;

	*csv->above[1] = '\0';
	snprintf(csv->above[0], LONGEST_HEADER, "Time%c%s%s", csv->separator, csv->source,
		 *csv->level_unit ? text_of("(%s)", csv->level_unit) : "");
}

/* @first is the first sample, split at the separator that @csv has by now. */
void find_columns(struct recording *recording, struct csv *csv, const struct row *first)
{
	struct row last, above, listed, none = { }, *names = &last, *units = &none;
	size_t filled = 1;
	double unused;

	name_by_source(csv);
	split_cells(csv->above[0], csv->separator, &last);
	split_cells(csv->above[1], csv->separator, &above);
	split_cells(csv->listed_names, ',', &listed);
	while (listed.count && !*listed.cells[listed.count - 1])
		listed.count--;
	if (is_units_row(&last)) {
		units = &last;
		names = &above;
	}

	if (is_damaged_sample(names, &above))
		fail_in(recording->path, recording->text.line - 1, "\"%.30s\" is no time",
			cell(names, 0));
	if (names->count < 2 && !listed.count)
		fail_in_line(recording, "no line above this sample names the channels");

	/* sigrok lists the names in a comment, and has a column of times only on request. */
	if (names->count < 2) {
		for (size_t i = 1; i < first->count; i++)
			filled += !!*first->cells[i];
		csv->has_time = filled > listed.count;
		names = &listed;
	} else {
		read_start_and_step(recording, csv, names, units);
		find_time_column(recording, csv, names, units);
	}

	find_channels(recording, csv, names, units, names == &listed && csv->has_time);
	csv->has_plain_time = parse_cell(cell(first, csv->time_column), &unused);
	recording->lacks_start = !csv->has_start &&
				 (csv->rate_hz >= 1 || !csv->has_time ||
				  time_unit_in(time_label(csv, names, units)) == COUNTED);
	if (csv->rate_hz >= 1)
		return;
	if (!csv->has_time && !(csv->step_us > 0))
		fail_in(recording->path, 0, "has neither a sample rate nor a column of times");

	/* What is no plain number is read in seconds. */
	if (!csv->has_time)
		csv->time_unit_us = csv->step_us;
	else if (csv->has_plain_time)
		csv->time_unit_us = find_time_unit_us(recording, csv,
						      time_label(csv, names, units));
	else
		csv->time_unit_us = 1e6;
}
