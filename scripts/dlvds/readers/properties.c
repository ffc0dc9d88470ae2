// SPDX-License-Identifier: GPL-2.0
/* Puts the figures of other bindings and formats before the driver's own reader. */

#include "properties.h"

void set_cell(struct properties *node, const char *name, u32 value)
{
	set_text(node, name, NULL);
	node->items[node->count - 1].cell = cpu_to_fdt32(value);
}

void set_text(struct properties *node, const char *name, const char *text)
{
	node->items[node->count].name = name;
	node->items[node->count++].text = text;
}

void set_timing(struct properties *node, const struct dlvds_timing *t)
{
	set_cell(node, "clock-frequency", min(t->clock_khz * 1000ULL, U32_MAX));
	set_cell(node, "hactive", t->h.active);
	set_cell(node, "hfront-porch", t->h.sync_start - t->h.active);
	set_cell(node, "hsync-len", t->h.sync_end - t->h.sync_start);
	set_cell(node, "hback-porch", t->h.total - t->h.sync_end);
	set_cell(node, "vactive", t->v.active);
	set_cell(node, "vfront-porch", t->v.sync_start - t->v.active);
	set_cell(node, "vsync-len", t->v.sync_end - t->v.sync_start);
	set_cell(node, "vback-porch", t->v.total - t->v.sync_end);
	if (t->flags & (DLVDS_HSYNC_HIGH | DLVDS_HSYNC_LOW))
		set_cell(node, "hsync-active", !!(t->flags & DLVDS_HSYNC_HIGH));
	if (t->flags & (DLVDS_VSYNC_HIGH | DLVDS_VSYNC_LOW))
		set_cell(node, "vsync-active", !!(t->flags & DLVDS_VSYNC_HIGH));
}

static const void *get_property(const void *handle, const char *name, int *length)
{
	const struct properties *node = handle;

	for (size_t i = 0; i < node->count; i++) {
		const char *text = node->items[i].text;

		if (strcmp(node->items[i].name, name))
			continue;
		*length = text ? strlen(text) + 1 : sizeof(fdt32_t);
		return text ? (const void *)text : &node->items[i].cell;
	}

	return node->beneath.tree ? node_property(node->beneath, name, length) : NULL;
}

struct dlvds_node properties_view(const struct properties *node)
{
	return (struct dlvds_node){ get_property, node };
}
