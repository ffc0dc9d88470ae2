// SPDX-License-Identifier: GPL-2.0
/* A touch controller as i2c-hid sees it: an I2C bus with one HID device, which logs its power. */

#include <linux/i2c.h>
#include <linux/interrupt.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>

enum touch_register {
	REG_HID_DESCRIPTOR = 1,
	REG_REPORT_DESCRIPTOR,
	REG_INPUT,
	REG_OUTPUT,
	REG_COMMAND,
	REG_DATA,
};

/* A command is the register's two bytes, an argument and an opcode. */
#define COMMAND_SIZE		4
#define OPCODE_RESET		1
#define OPCODE_SET_POWER	8
#define INPUT_SIZE		7

static const u8 report_descriptor[] = {
	/* It is a digitizer's touch screen. */
	0x05, 0x0d, 0x09, 0x04, 0xa1, 0x01,
	/* One byte says whether it is touched. */
	0x09, 0x42, 0x15, 0x00, 0x25, 0x01, 0x75, 0x08, 0x95, 0x01, 0x81, 0x02,
	/* X and Y have two bytes each. */
	0x05, 0x01, 0x09, 0x30, 0x09, 0x31, 0x26, 0xff, 0x0f, 0x75, 0x10, 0x95, 0x02, 0x81, 0x02,
	0xc0,
};

/* Each field has two bytes, with the low one first. The fields that are left out are zero. */
static const u8 hid_descriptor[30] = {
	30, 0, 0x00, 0x01, sizeof(report_descriptor), 0, REG_REPORT_DESCRIPTOR, 0,
	REG_INPUT, 0, INPUT_SIZE, 0, REG_OUTPUT, 0, 0, 0, REG_COMMAND, 0, REG_DATA, 0,
};

struct touch_bus {
	struct i2c_adapter adapter;
	int irq;
};

static void take_command(struct touch_bus *bus, u8 argument, u8 opcode)
{
	if (opcode == OPCODE_SET_POWER)
		pr_warn("the touch controller %s\n", argument ? "sleeps" : "wakes");
	/* An interrupt with an empty report ends a reset. */
	if (opcode == OPCODE_RESET)
		irq_set_irqchip_state(bus->irq, IRQCHIP_STATE_PENDING, true);
}

static void answer(struct i2c_msg *message, enum touch_register asked)
{
	memset(message->buf, 0, message->len);
	if (asked == REG_HID_DESCRIPTOR)
		memcpy_and_pad(message->buf, message->len, hid_descriptor,
			       sizeof(hid_descriptor), 0);
	if (asked == REG_REPORT_DESCRIPTOR)
		memcpy_and_pad(message->buf, message->len, report_descriptor,
			       sizeof(report_descriptor), 0);
}

static int touch_transfer(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct touch_bus *bus = container_of(adapter, struct touch_bus, adapter);
	enum touch_register asked = REG_INPUT;

	for (struct i2c_msg *message = messages; message < messages + count; message++) {
		if (message->flags & I2C_M_RD)
			answer(message, asked);
		else if (message->len == COMMAND_SIZE && message->buf[0] == REG_COMMAND)
			take_command(bus, message->buf[2], message->buf[3]);
		else if (message->len)
			asked = message->buf[0];
	}

	return count;
}

static u32 touch_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static const struct i2c_algorithm touch_algorithm = {
	.master_xfer = touch_transfer,
	.functionality = touch_functionality,
};

static int touch_probe(struct platform_device *pdev)
{
	struct touch_bus *bus = devm_kzalloc(&pdev->dev, sizeof(*bus), GFP_KERNEL);

	if (!bus)
		return -ENOMEM;

	bus->irq = platform_get_irq(pdev, 0);
	if (bus->irq < 0)
		return bus->irq;

	strscpy(bus->adapter.name, KBUILD_MODNAME, sizeof(bus->adapter.name));
	bus->adapter.algo = &touch_algorithm;
	bus->adapter.dev.parent = &pdev->dev;
	bus->adapter.dev.of_node = pdev->dev.of_node;

	return devm_i2c_add_adapter(&pdev->dev, &bus->adapter);
}

static const struct of_device_id touch_ids[] = {
	{ .compatible = "dlvds,test-touchscreen-bus" },
	{ }
};
MODULE_DEVICE_TABLE(of, touch_ids);

static struct platform_driver touch_driver = {
	.driver = { .name = "dlvds-test-touchscreen", .of_match_table = touch_ids },
	.probe = touch_probe,
};
module_platform_driver(touch_driver);

MODULE_DESCRIPTION("A virtual touch controller for the i2c-hid driver");
MODULE_LICENSE("GPL");
