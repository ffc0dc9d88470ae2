// SPDX-License-Identifier: GPL-2.0
/* Reads the wiring from the device tree's graph, and finds the panel. */

#include <linux/of.h>
#include <linux/of_graph.h>

#include "../compat/kernel.h"
#include "../compat/links.h"
#include "bridge.h"

enum { PORT_INPUT, PORT_FIRST_LINK, PORT_SECOND_LINK };

static int parse_input(struct lvds_bridge *lvds)
{
	struct device *dev = lvds->dev;
	u32 width = 24, shift = 0, rising = 0;
	struct device_node *endpoint;

	endpoint = of_graph_get_endpoint_by_regs(dev->of_node, PORT_INPUT, -1);
	if (!endpoint)
		return dev_err_probe(dev, -EINVAL,
				     "port@0 has no endpoint: connect it to the display controller\n");

	of_property_read_u32(endpoint, "bus-width", &width);
	of_property_read_u32(endpoint, "data-shift", &shift);
	of_property_read_u32(endpoint, "pclk-sample", &rising);
	of_node_put(endpoint);

	if (width == 24 && !shift)
		lvds->input_format = MEDIA_BUS_FMT_RGB888_1X24;
	else if (width == 18 && !shift)
		lvds->input_format = MEDIA_BUS_FMT_RGB666_1X18;
	else if (width == 18 && shift == 2)
		lvds->input_format = MEDIA_BUS_FMT_RGB666_1X24_CPADHI;
	else
		return dev_err_probe(dev, -EINVAL,
				     "bus-width = %u with data-shift = %u: use 24, 18, or 18 with a shift of 2\n",
				     width, shift);
	if (rising > 1)
		return dev_err_probe(dev, -EINVAL, "pclk-sample = %u, must be 0 or 1\n", rising);

	lvds->wire.six_bits = width == 18;
	lvds->input.input_bus_flags = DRM_BUS_FLAG_DE_HIGH;
	if (rising)
		lvds->input.input_bus_flags |= DRM_BUS_FLAG_PIXDATA_SAMPLE_POSEDGE |
						  DRM_BUS_FLAG_SYNC_SAMPLE_POSEDGE;
	else
		lvds->input.input_bus_flags |= DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE |
						  DRM_BUS_FLAG_SYNC_SAMPLE_NEGEDGE;

	return 0;
}

static int parse_pixel_order(struct lvds_bridge *lvds)
{
	struct device *dev = lvds->dev;
	struct device_node *first = of_graph_get_port_by_id(dev->of_node, PORT_FIRST_LINK);
	struct device_node *second = of_graph_get_port_by_id(dev->of_node, PORT_SECOND_LINK);
	int order = drm_of_lvds_get_dual_link_pixel_order(first, second);

	of_node_put(first);
	of_node_put(second);
	if (order < 0)
		return dev_err_probe(dev, -EINVAL,
				     "mark one of the panel's ports dual-lvds-odd-pixels and the other dual-lvds-even-pixels\n");

	lvds->wire.even_first = order == DRM_LVDS_DUAL_LINK_EVEN_ODD_PIXELS;

	return 0;
}

/* Returns the node at the far end of both links. */
static struct device_node *get_panel_node(struct device *dev)
{
	struct device_node *first = of_graph_get_remote_node(dev->of_node, PORT_FIRST_LINK, -1);
	struct device_node *second = of_graph_get_remote_node(dev->of_node, PORT_SECOND_LINK, -1);
	int ret = 0;

	if (!first || !second)
		ret = dev_err_probe(dev, -EINVAL,
				    "port@%d leads to no enabled panel: connect both port@1 and port@2 (for one link, use lvds-codec)\n",
				    first ? PORT_SECOND_LINK : PORT_FIRST_LINK);
	else if (first != second)
		ret = dev_err_probe(dev, -EINVAL,
				    "port@1 leads to %pOF and port@2 to %pOF: connect both to one panel\n",
				    first, second);

	of_node_put(second);
	if (ret)
		of_node_put(first);

	return ret ? ERR_PTR(ret) : first;
}

static int find_panel(struct lvds_bridge *lvds, struct device_node *node)
{
	struct device *dev = lvds->dev, *panel_dev = get_device(of_fwnode_handle(node)->dev);
	/* The device link comes first, since only it keeps the panel's driver bound. */
	int ret = panel_dev ? dlvds_depend_on(dev, panel_dev) : -EPROBE_DEFER;

	put_device(panel_dev);
	if (ret)
		return dev_err_probe(dev, ret, "needs the panel %pOF: is its driver loaded?\n",
				     node);

	lvds->panel = dlvds_find_panel(node);
	if (IS_ERR(lvds->panel))
		return dev_err_probe(dev, PTR_ERR(lvds->panel), "%pOF is no panel\n", node);

	lvds->sink = dlvds_sink_find(lvds->panel);

	return 0;
}

static int parse_mapping(struct lvds_bridge *lvds, struct device_node *panel_node)
{
	struct device *dev = lvds->dev;
	int takes = lvds->sink ? lvds->sink->mapping :
				    drm_of_lvds_get_data_mapping(panel_node);

	for (int port = PORT_FIRST_LINK; port <= PORT_SECOND_LINK; port++) {
		struct device_node *endpoint = of_graph_get_endpoint_by_regs(dev->of_node, port,
									     -1);
		int wired = drm_of_lvds_get_data_mapping(endpoint);

		of_node_put(endpoint);
		if (wired == -ENODEV)
			continue;
		if (wired < 0 || !dlvds_mapping_name(wired))
			return dev_err_probe(dev, -EINVAL,
					     "data-mapping must be vesa-24, jeida-24 or jeida-18\n");
		if (takes > 0 && wired != takes)
			return dev_err_probe(dev, -EINVAL,
					     "port@%d is wired for %s, but the panel takes %s: rewire, or correct data-mapping\n",
					     port, dlvds_mapping_name(wired),
					     dual_mapping_text(takes, "another mapping"));
		lvds->wired_mapping = wired;
	}

	/* Most of mainline's panels tell their mapping only with their modes. */
	lvds->panel_mapping = max(takes, 0);
	lvds->wire.mapping = lvds->wired_mapping;
	if (!lvds->wire.mapping && dlvds_mapping_name(takes))
		lvds->wire.mapping = takes;

	return 0;
}

int lvds_bridge_parse_graph(struct lvds_bridge *lvds)
{
	struct device_node *panel_node = get_panel_node(lvds->dev);
	int ret;

	if (IS_ERR(panel_node))
		return PTR_ERR(panel_node);

	ret = parse_input(lvds);
	if (!ret)
		ret = parse_pixel_order(lvds);
	if (!ret)
		ret = find_panel(lvds, panel_node);
	if (!ret)
		ret = parse_mapping(lvds, panel_node);
	of_node_put(panel_node);

	return ret;
}
