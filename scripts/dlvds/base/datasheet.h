/* SPDX-License-Identifier: GPL-2.0 */
/* The driver's catalogue, and a datasheet's figures as text. */
#ifndef DLVDS_TOOL_DATASHEET_H
#define DLVDS_TOOL_DATASHEET_H

#include "base.h"
#include "panel/binding.h"

/* Each text lasts to the end of the caller's block. */
#define window_text(...)	dlvds_window_text((char[DLVDS_WINDOW_SIZE]) { }, __VA_ARGS__)
#define ms_text(us)		dlvds_decimal((char[DLVDS_NUMBER_SIZE]) { }, (us) * 1000)

static inline const char *assumed_if(bool assumed)
{
	return assumed ? " (assumed)" : "";
}

static inline const char *links_word(bool one_link)
{
	return one_link ? "one" : "two";
}

static inline const char *links_text(bool one_link)
{
	return one_link ? "one link" : "two links";
}

static inline const struct dlvds_panel_desc *find_in_catalogue(const char *compatible)
{
	const struct dlvds_panel_desc *desc;

	dlvds_for_each_desc(desc)
		if (!strcmp(desc->compatible, compatible))
			return desc;

	return NULL;
}

static inline bool is_in_catalogue(const struct dlvds_panel_desc *desc)
{
	return find_in_catalogue(desc->compatible);
}

#endif
