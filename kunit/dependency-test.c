// SPDX-License-Identifier: GPL-2.0
/* A supplier that comes and goes while its consumer probes. */

#include <kunit/platform_device.h>
#include <kunit/test.h>
#include <linux/platform_device.h>

#include "common/dependency.h"

static struct device *supplier;
static bool rebinds_supplier;
static int first_result;

static int consumer_probe(struct platform_device *pdev)
{
	int ret;

	/* This leaves a device link for which an unbind of the supplier would not wait. */
	if (rebinds_supplier) {
		rebinds_supplier = false;
		device_release_driver(supplier);
		if (!device_link_add(&pdev->dev, supplier, 0) || device_attach(supplier) != 1)
			return -EIO;
	}

	ret = dlvds_depend_on(&pdev->dev, supplier);
	if (first_result == -ENODATA)
		first_result = ret;

	return ret;
}

static struct device *add_device(struct kunit *test, const char *name,
				 int (*probe)(struct platform_device *pdev))
{
	struct platform_driver *driver = kunit_kzalloc(test, sizeof(*driver), GFP_KERNEL);
	struct platform_device *pdev = kunit_platform_device_alloc(test, name, PLATFORM_DEVID_NONE);

	KUNIT_ASSERT_TRUE(test, driver && pdev);
	driver->driver.name = name;
	driver->probe = probe;
	KUNIT_ASSERT_EQ(test, kunit_platform_driver_register(test, driver), 0);
	KUNIT_ASSERT_EQ(test, kunit_platform_device_add(test, pdev), 0);

	return &pdev->dev;
}

static struct device *probe_both(struct kunit *test, bool rebinds)
{
	first_result = -ENODATA;
	rebinds_supplier = rebinds;
	supplier = add_device(test, "dlvds-test-supplier", NULL);

	return add_device(test, "dlvds-test-consumer", consumer_probe);
}

static void bound_supplier_takes_its_consumer_along(struct kunit *test)
{
	struct device *consumer = probe_both(test, false);

	KUNIT_EXPECT_EQ(test, first_result, 0);
	device_release_driver(supplier);
	KUNIT_EXPECT_NULL(test, consumer->driver);
}

static void device_link_that_holds_nothing_defers_the_probe(struct kunit *test)
{
	struct device *consumer = probe_both(test, true);

	KUNIT_EXPECT_EQ(test, first_result, -EPROBE_DEFER);
	wait_for_device_probe();
	KUNIT_EXPECT_NOT_NULL(test, consumer->driver);
}

static struct kunit_case dependency_cases[] = {
	KUNIT_CASE(bound_supplier_takes_its_consumer_along),
	KUNIT_CASE(device_link_that_holds_nothing_defers_the_probe),
	{ }
};

static struct kunit_suite dependency_suite = {
	.name = "dlvds_dependency",
	.test_cases = dependency_cases,
};

kunit_test_suite(dependency_suite);
