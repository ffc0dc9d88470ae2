// SPDX-License-Identifier: GPL-2.0
/* Reads what the device tree's graph says of the panel's input. */

#include <linux/of.h>
#include <linux/of_graph.h>

#include "panel.h"

/* Returns the input of the lvds-codec encoder that feeds @panel, or NULL. */
static struct device_node *get_codec_input(const struct device_node *panel)
{
	struct device_node *endpoint = of_graph_get_next_endpoint(panel, NULL);
	struct device_node *codec = of_graph_get_remote_port_parent(endpoint), *input = NULL;

	if (codec && of_device_is_compatible(codec, "lvds-encoder"))
		input = of_graph_get_endpoint_by_regs(codec, 0, -1);
	of_node_put(codec);
	of_node_put(endpoint);

	return input;
}

/*
 * Some controllers, such as vc4_dpi, take their parallel format from the connector, and
 * lvds-codec leaves the panel's there. So the panel reports what the codec's input states.
 */
int dual_panel_parse_graph(struct dual_panel *panel)
{
	struct device *dev = panel->dev;
	struct device_node *input;
	int ret = 0;

	panel->connector_bus.bus_format = panel->desc.bus_format;
	panel->connector_bus.bus_flags = DRM_BUS_FLAG_DE_HIGH;
	if (!of_graph_is_present(dev->of_node))
		return 0;

	if (panel->desc.one_link && of_graph_get_endpoint_count(dev->of_node) > 1)
		return dev_err_probe(dev, -EINVAL,
				     "panel-single-lvds takes one port: for two links, use panel-dual-lvds\n");

	input = get_codec_input(dev->of_node);
	if (of_find_property(input, "bus-width", NULL))
		ret = dlvds_read_parallel_input(dev, input, &panel->connector_bus);
	of_node_put(input);

	return ret;
}
