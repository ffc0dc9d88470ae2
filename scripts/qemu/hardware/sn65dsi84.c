// SPDX-License-Identifier: GPL-2.0
/*
 * A TI SN65DSI84 as its driver sees it: an I2C bus with 256 registers, an EN line
 * that clears them, and a DSI host. Two lines show its LVDS clock and its video.
 */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>
#include <linux/platform_device.h>

#include <drm/drm_mipi_dsi.h>

#define REG_LVDS_PLL	0x0a
#define PLL_LOCKED	BIT(7)
#define REG_PLL_ENABLE	0x0d
#define REG_ERRORS	0xe5

/* A whole bank, so that the pin monitor can tell EN from the panel's lines by its number. */
#define LINES		8

struct chip {
	struct i2c_adapter adapter;
	struct gpio_chip enable;
	struct mipi_dsi_host host;
	struct gpio_desc *clock, *video;
	u32 bus_hz;
	u8 registers[256];
	u8 address;
	bool got_video, clock_shown, video_shown;
};

/* Only changes reach the lines, since each is printed, and that takes time. */
static void show_state(struct chip *chip)
{
	bool running = chip->registers[REG_PLL_ENABLE] & 1;
	bool video = running && chip->got_video;

	if (running != chip->clock_shown)
		gpiod_set_value_cansleep(chip->clock, running);
	if (video != chip->video_shown)
		gpiod_set_value_cansleep(chip->video, video);
	chip->clock_shown = running;
	chip->video_shown = video;
	chip->got_video = video;
}

static u8 read_register(struct chip *chip, u8 address)
{
	/* The driver first looks for errors once the DSI host sends video. */
	if (address == REG_ERRORS) {
		chip->got_video = true;
		return 0;
	}
	if (address == REG_LVDS_PLL && (chip->registers[REG_PLL_ENABLE] & 1))
		return chip->registers[address] | PLL_LOCKED;

	return chip->registers[address];
}

static int chip_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct chip *chip = container_of(adapter, struct chip, adapter);

	for (struct i2c_msg *message = messages; message < messages + count; message++) {
		/* Start, stop, and nine bits for the address and for each byte. */
		udelay((2 + 9 * (1 + message->len)) * USEC_PER_SEC / chip->bus_hz);

		for (int i = 0; i < message->len; i++) {
			if (message->flags & I2C_M_RD)
				message->buf[i] = read_register(chip, chip->address++);
			else if (i)
				chip->registers[chip->address++] = message->buf[i];
			else
				chip->address = message->buf[i];
		}
	}
	show_state(chip);

	return count;
}

static u32 chip_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm chip_algorithm = {
	.master_xfer = chip_transfer,
	.functionality = chip_functionality,
};

static int enable_output(struct gpio_chip *lines, unsigned int line, int value)
{
	struct chip *chip = container_of(lines, struct chip, enable);

	if (!value) {
		memset(chip->registers, 0, sizeof(chip->registers));
		show_state(chip);
	}

	return 0;
}

/* Older kernels want no result. */
static void enable_set(struct gpio_chip *lines, unsigned int line, int value)
{
	enable_output(lines, line, value);
}

static int enable_direction(struct gpio_chip *lines, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int host_accept(struct mipi_dsi_host *host, struct mipi_dsi_device *device)
{
	return 0;
}

static const struct mipi_dsi_host_ops host_ops = { .attach = host_accept, .detach = host_accept };

static void remove_host(void *data)
{
	struct mipi_dsi_host *host = data;

	mipi_dsi_host_unregister(host);
	put_device(host->dev);
}

/* On the display controller's device, which is where the driver looks for it. */
static int add_host(struct chip *chip, struct device *dev)
{
	struct device_node *node = of_parse_phandle(dev->of_node, "dsi-host", 0);
	struct platform_device *controller = of_find_device_by_node(node);
	int ret;

	of_node_put(node);
	if (!controller)
		return -EPROBE_DEFER;

	chip->host.dev = &controller->dev;
	chip->host.ops = &host_ops;
	ret = mipi_dsi_host_register(&chip->host);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, remove_host, &chip->host);
}

static int chip_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	int ret;

	if (!chip)
		return -ENOMEM;

	chip->clock = devm_gpiod_get(dev, "clock", GPIOD_OUT_LOW);
	if (IS_ERR(chip->clock))
		return PTR_ERR(chip->clock);

	chip->video = devm_gpiod_get(dev, "video", GPIOD_OUT_LOW);
	if (IS_ERR(chip->video))
		return PTR_ERR(chip->video);

	ret = of_property_read_u32(dev->of_node, "clock-frequency", &chip->bus_hz);
	if (ret)
		return ret;

	chip->enable = (struct gpio_chip) {
		.parent = dev, .base = -1, .ngpio = LINES, .can_sleep = true,
		.direction_output = enable_output, .get_direction = enable_direction,
		.set = __builtin_choose_expr(__same_type(chip->enable.set, &enable_set), enable_set,
					     enable_output),
	};
	ret = devm_gpiochip_add_data(dev, &chip->enable, NULL);
	if (ret)
		return ret;

	ret = add_host(chip, dev);
	if (ret)
		return ret;

	strscpy(chip->adapter.name, KBUILD_MODNAME, sizeof(chip->adapter.name));
	chip->adapter.algo = &chip_algorithm;
	chip->adapter.dev.parent = dev;
	chip->adapter.dev.of_node = dev->of_node;

	return devm_i2c_add_adapter(dev, &chip->adapter);
}

static const struct of_device_id chip_ids[] = {
	{ .compatible = "dlvds,test-sn65dsi84-bus" },
	{ }
};
MODULE_DEVICE_TABLE(of, chip_ids);

static struct platform_driver chip_driver = {
	.driver = { .name = "dlvds-test-sn65dsi84", .of_match_table = chip_ids },
	.probe = chip_probe,
};
module_platform_driver(chip_driver);

MODULE_SOFTDEP("post: ti-sn65dsi83");
MODULE_DESCRIPTION("A virtual SN65DSI84 for the ti-sn65dsi83 driver");
MODULE_LICENSE("GPL");
