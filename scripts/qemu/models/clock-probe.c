// SPDX-License-Identifier: GPL-2.0
/*
 * Lets a job set and read the clocks that a device's node names, through the board's real clock
 * drivers. So one boot can try the rates of many overlays.
 */

#include <linux/clk.h>
#include <linux/clk-provider.h>
#include <linux/module.h>
#include <linux/of.h>

static unsigned long rate;
module_param(rate, ulong, 0444);
MODULE_PARM_DESC(rate, "the rate of the last clock that was asked for");

static struct clk *get_clock(const char *path, const char *property, int index)
{
	struct device_node *node = of_find_node_by_path(path);
	struct of_phandle_args clock;
	struct clk *clk;
	int ret;

	ret = of_parse_phandle_with_args(node, property, "#clock-cells", index, &clock);
	of_node_put(node);
	if (ret)
		return ERR_PTR(ret);

	clk = of_clk_get_from_provider(&clock);
	of_node_put(clock.np);

	return clk;
}

static int ask_for_rate(const char *text, const struct kernel_param *param)
{
	char path[128], property[32];
	unsigned long wanted;
	struct clk *clk;
	int index, ret = 0;

	if (sscanf(text, "%127s %31s %d %lu", path, property, &index, &wanted) != 4)
		return -EINVAL;

	clk = get_clock(path, property, index);
	if (IS_ERR(clk))
		return PTR_ERR(clk);

	if (wanted)
		ret = clk_set_rate(clk, wanted);
	rate = clk_get_rate(clk);
	clk_put(clk);

	return ret;
}

static const struct kernel_param_ops ask_ops = { .set = ask_for_rate };
module_param_cb(ask, &ask_ops, NULL, 0200);
MODULE_PARM_DESC(ask, "PATH PROPERTY INDEX HZ, where 0 Hz only reads");

MODULE_DESCRIPTION("Sets a board's clocks for a test");
MODULE_LICENSE("GPL");
