/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_CATALOGUE_H
#define DLVDS_CATALOGUE_H

#include "panel/desc.h"

static inline const struct dlvds_panel_desc *find_in_catalogue(const char *compatible)
{
	const struct of_device_id *id = dlvds_catalogue;

	while (id->data && strcmp(id->compatible, compatible))
		id++;

	return id->data;
}

static inline bool is_in_catalogue(const struct dlvds_panel_desc *desc)
{
	return find_in_catalogue(desc->compatible);
}

#endif
