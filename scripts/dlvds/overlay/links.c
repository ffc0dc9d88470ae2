// SPDX-License-Identifier: GPL-2.0
/* The graph of a panel that gets new links, and the devices before it. */

#include "for-tree.h"

#define ADDRESS_CELLS	"#address-cells = <1>;\n%s#size-cells = <0>;\n"

static void print_endpoint(const struct overlay *overlay, const char *indent, const char *own,
			   const char *remote, u32 link)
{
	emit(overlay, "%sdlvds_%s%u: endpoint {\n", indent, own, link);
	emit(overlay, "%s\tremote-endpoint = <&dlvds_%s%u>;\n%s};\n", indent, remote, link, indent);
}

void print_panel_ports(const struct overlay *overlay)
{
	if (!overlay->has_two_ports) {
		emit(overlay, "\n\tport {\n");
		print_endpoint(overlay, "\t\t", "in", "out", 0);
		emit(overlay, "\t};\n");
		return;
	}

	emit(overlay, "\n\tports {\n\t\t" ADDRESS_CELLS, "\t\t");
	for (u32 link = 0; link < DLVDS_LINKS; link++) {
		emit(overlay, "\n\t\tport@%u {\n\t\t\treg = <%u>;\n", link, link);
		emit(overlay, "\t\t\tdual-lvds-%s-pixels;\n\n", link ? "even" : "odd");
		print_endpoint(overlay, "\t\t\t", "in", "out", link);
		emit(overlay, "\t\t};\n");
	}
	emit(overlay, "\t};\n");
}

static void print_output(const struct overlay *overlay, struct tree_node holder, u32 port, u32 link)
{
	open_node(overlay, holder, "A link to the new panel.");
	emit(overlay, "\t" ADDRESS_CELLS, "\t");
	emit(overlay, "\n\tport@%u {\n\t\treg = <%u>;\n\n", port, port);
	print_endpoint(overlay, "\t\t", "out", "in", link);
	emit(overlay, "\t};\n};\n");
}

/* Some drivers count an endpoint whose panel is disabled. */
static void retire_old_links(const struct overlay *overlay, const struct site *site)
{
	u32 first = site->old.kind->output_port + site->output;
	u32 last = overlay->has_two_ports ? first + 1 : first;

	for_each_link(link, &site->old) {
		u32 port = node_address(node_parent(link->remote));

		if (port >= first && port <= last)
			continue;
		open_node(overlay, link->remote, "This led to the old panel.");
		emit(overlay, "\tstatus = \"disabled\";\n};\n");
	}
}

static void print_imx6_output(const struct overlay *overlay, const struct site *site)
{
	struct tree_node channel = output_node(site, site->output), old = site->old.channel;

	print_output(overlay, channel, IMX6_OUTPUT_PORT, 0);
	enable_node(overlay, channel);
	if (old.offset != channel.offset && old.offset != site->old.transmitter.offset) {
		open_node(overlay, old, "This led to the old panel.");
		emit(overlay, "\tstatus = \"disabled\";\n};\n");
	}
	if (!overlay->panel.desc.one_link) {
		open_node(overlay, site->old.transmitter, "Channel 0 gets the odd pixels.");
		emit(overlay, "\t%s;\n};\n", site->old.kind->dual_property);
	}
}

void print_outputs(struct overlay *overlay, const struct site *site)
{
	const struct board *old = &site->old;

	if (node_exists(site->old_panel)) {
		open_node(overlay, site->old_panel, "The new panel takes its place.");
		emit(overlay, "\tstatus = \"disabled\";\n};\n");
	}
	if (!old->kind->output_port) {
		print_imx6_output(overlay, site);
		return;
	}

	for (u32 link = 0; link < dlvds_link_count(overlay->panel.desc.one_link); link++)
		print_output(overlay, output_node(site, 0),
			     old->kind->output_port + site->output + link,
			     link);
	retire_old_links(overlay, site);
	enable_node(overlay, old->transmitter);
	enable_node(overlay, find_source(old->transmitter));
}
