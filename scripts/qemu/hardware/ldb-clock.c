// SPDX-License-Identifier: GPL-2.0
/* The i.MX8MP LDB's serial clock. It takes any rate up to "max-rate", and shows on a line. */

#include <linux/clk-provider.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

struct ldb_clock {
	struct clk_hw hw;
	struct gpio_desc *running;
	unsigned long rate;
	u32 max_rate;
};

static struct ldb_clock *to_ldb_clock(struct clk_hw *hw)
{
	return container_of(hw, struct ldb_clock, hw);
}

static int ldb_clock_prepare(struct clk_hw *hw)
{
	return gpiod_direction_output(to_ldb_clock(hw)->running, 1);
}

static void ldb_clock_unprepare(struct clk_hw *hw)
{
	gpiod_set_value_cansleep(to_ldb_clock(hw)->running, 0);
}

static unsigned long ldb_clock_recalc_rate(struct clk_hw *hw, unsigned long parent_rate)
{
	return to_ldb_clock(hw)->rate;
}

static int ldb_clock_determine_rate(struct clk_hw *hw, struct clk_rate_request *request)
{
	request->rate = min_t(unsigned long, request->rate, to_ldb_clock(hw)->max_rate);

	return 0;
}

static int ldb_clock_set_rate(struct clk_hw *hw, unsigned long rate, unsigned long parent_rate)
{
	to_ldb_clock(hw)->rate = rate;

	return 0;
}

static const struct clk_ops ldb_clock_ops = {
	.prepare = ldb_clock_prepare,
	.unprepare = ldb_clock_unprepare,
	.recalc_rate = ldb_clock_recalc_rate,
	.determine_rate = ldb_clock_determine_rate,
	.set_rate = ldb_clock_set_rate,
};

static int ldb_clock_probe(struct platform_device *pdev)
{
	struct ldb_clock *clock = devm_kzalloc(&pdev->dev, sizeof(*clock), GFP_KERNEL);
	const struct clk_init_data init = { .name = "ldb", .ops = &ldb_clock_ops };
	int ret;

	if (!clock)
		return -ENOMEM;

	clock->running = devm_gpiod_get(&pdev->dev, "running", GPIOD_OUT_LOW);
	if (IS_ERR(clock->running))
		return PTR_ERR(clock->running);

	clock->max_rate = U32_MAX;
	of_property_read_u32(pdev->dev.of_node, "max-rate", &clock->max_rate);
	clock->hw.init = &init;
	ret = devm_clk_hw_register(&pdev->dev, &clock->hw);
	if (ret)
		return ret;

	return devm_of_clk_add_hw_provider(&pdev->dev, of_clk_hw_simple_get, &clock->hw);
}

static const struct of_device_id ldb_clock_ids[] = {
	{ .compatible = "dlvds,test-ldb-clock" },
	{ }
};
MODULE_DEVICE_TABLE(of, ldb_clock_ids);

static struct platform_driver ldb_clock_driver = {
	.driver = { .name = "dlvds-test-ldb-clock", .of_match_table = ldb_clock_ids },
	.probe = ldb_clock_probe,
};
module_platform_driver(ldb_clock_driver);

MODULE_DESCRIPTION("A virtual clock for the fsl-ldb driver");
MODULE_LICENSE("GPL");
