// SPDX-License-Identifier: GPL-2.0
/* Reads the wiring from the device tree's graph, and finds the panel. */

#include <linux/of.h>
#include <linux/of_graph.h>

#include "../common/parallel-input.h"
#include "../panel/desc.h"
#include "bridge.h"

enum { PORT_INPUT, PORT_FIRST_LINK, PORT_SECOND_LINK };

static int parse_input(struct lvds_bridge *lvds)
{
	struct device *dev = lvds->dev;
	struct dlvds_parallel_input input;
	struct device_node *endpoint;
	int ret;

	endpoint = of_graph_get_endpoint_by_regs(dev->of_node, PORT_INPUT, -1);
	if (!endpoint)
		return dev_err_probe(dev, -EINVAL,
				     "port@0 has no endpoint: connect it to the display controller\n");

	ret = dlvds_read_parallel_input(dev, endpoint, &input);
	of_node_put(endpoint);
	if (ret)
		return ret;

	lvds->input_format = input.bus_format;
	lvds->input.input_bus_flags = input.bus_flags;
	lvds->wire.six_bits = input.bus_format != MEDIA_BUS_FMT_RGB888_1X24;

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

static int parse_mapping(struct lvds_bridge *lvds, int port)
{
	struct device_node *endpoint = of_graph_get_endpoint_by_regs(lvds->dev->of_node, port, -1);
	int wired = drm_of_lvds_get_data_mapping(endpoint);
	u32 takes = lvds->panel_info.mapping;

	of_node_put(endpoint);
	if (wired == -ENODEV)
		return 0;
	if (wired < 0 || !dlvds_mapping_name(wired))
		return dev_err_probe(lvds->dev, -EINVAL,
				     "data-mapping must be vesa-24, jeida-24 or jeida-18\n");
	if (takes && wired != takes)
		return dev_err_probe(lvds->dev, -EINVAL,
				     "port@%d is wired for %s, but the panel takes %s: rewire, or correct data-mapping\n",
				     port, dlvds_mapping_name(wired),
				     dlvds_mapping_name(takes) ?: "another mapping");

	lvds->wire.mapping = wired;

	return 0;
}

int lvds_bridge_parse_graph(struct lvds_bridge *lvds)
{
	struct device *dev = lvds->dev;
	struct device_node *first = of_graph_get_remote_node(dev->of_node, PORT_FIRST_LINK, -1);
	struct device_node *second = of_graph_get_remote_node(dev->of_node, PORT_SECOND_LINK, -1);
	struct device_node *panel = first ? first : second;
	int ret;

	if (panel && of_device_is_compatible(panel, DLVDS_SINGLE_COMPATIBLE))
		ret = dev_err_probe(dev, -EINVAL,
				    "%pOF has one link, and this driver sends two: use lvds-codec, with compatible = \"lvds-encoder\"\n",
				    panel);
	else if (!first || !second)
		ret = dev_err_probe(dev, -EINVAL,
				    "port@%d leads to no enabled panel: connect both port@1 and port@2 (for one link, use lvds-codec)\n",
				    first ? PORT_SECOND_LINK : PORT_FIRST_LINK);
	else if (first != second)
		ret = dev_err_probe(dev, -EINVAL,
				    "port@1 leads to %pOF and port@2 to %pOF: connect both to one panel\n",
				    first, second);
	else
		ret = parse_input(lvds);
	if (!ret)
		ret = parse_pixel_order(lvds);
	if (!ret)
		ret = devm_dlvds_panel_info_get(dev, first, &lvds->panel_info);
	for (int port = PORT_FIRST_LINK; !ret && port <= PORT_SECOND_LINK; port++)
		ret = parse_mapping(lvds, port);
	of_node_put(first);
	of_node_put(second);

	return ret;
}
