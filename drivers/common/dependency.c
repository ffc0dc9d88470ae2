// SPDX-License-Identifier: GPL-2.0
/*
 * A device link unbinds our bridge before its panel, and the bridge must return with the panel.
 * But the driver core drops DL_FLAG_AUTOPROBE_CONSUMER when it upgrades a device link that
 * came from the device tree. So this file probes the consumer again right after the
 * unbind. That probe is deferred until the supplier is back.
 */

#include <linux/device.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/workqueue.h>

#include "dependency.h"
#include "pin.h"

struct reprobe {
	struct device *consumer;
	struct device *supplier;
	struct list_head list;
};

static DEFINE_SPINLOCK(unbound_lock);
static LIST_HEAD(unbound);

static void free_reprobe(struct reprobe *reprobe)
{
	put_device(reprobe->consumer);
	put_device(reprobe->supplier);
	kfree(reprobe);
}

static void probe_unbound(struct work_struct *work)
{
	struct reprobe *reprobe, *next;
	LIST_HEAD(due);

	spin_lock(&unbound_lock);
	list_splice_init(&unbound, &due);
	spin_unlock(&unbound_lock);

	list_for_each_entry_safe(reprobe, next, &due, list) {
		if (device_attach(reprobe->consumer) < 0)
			dev_dbg(reprobe->consumer, "cannot be probed again\n");
		free_reprobe(reprobe);
	}
}

static DECLARE_WORK(reprobe_work, probe_unbound);

static void consumer_unbound(struct device *consumer, void *resource)
{
	struct reprobe *reprobe = *(struct reprobe **)resource;

	if (READ_ONCE(reprobe->supplier->links.status) == DL_DEV_UNBINDING) {
		spin_lock(&unbound_lock);
		list_add(&reprobe->list, &unbound);
		spin_unlock(&unbound_lock);
		schedule_work(&reprobe_work);
	} else {
		free_reprobe(reprobe);
	}
	dlvds_unpin_core();
}

static int has_supplier(struct device *consumer, void *resource, void *supplier)
{
	return (*(struct reprobe **)resource)->supplier == supplier;
}

static int add_reprobe(struct device *consumer, struct device *supplier)
{
	struct reprobe *reprobe, **resource;

	if (devres_find(consumer, consumer_unbound, has_supplier, supplier))
		return 0;

	reprobe = kzalloc(sizeof(*reprobe), GFP_KERNEL);
	if (!reprobe)
		return -ENOMEM;

	resource = devres_alloc(consumer_unbound, sizeof(*resource), GFP_KERNEL);
	if (!resource) {
		kfree(reprobe);
		return -ENOMEM;
	}

	reprobe->consumer = get_device(consumer);
	reprobe->supplier = get_device(supplier);
	*resource = reprobe;
	dlvds_pin_core();
	devres_add(consumer, resource);

	return 0;
}

/*
 * The consumer gets its resource only while probing or surely bound. A resource that is
 * added during an unbind is never released, and the driver core then refuses the next probe.
 */
static int reprobe_with_supplier(struct device *consumer, struct device *supplier)
{
	int ret = 0;

	if (READ_ONCE(consumer->links.status) == DL_DEV_PROBING)
		return add_reprobe(consumer, supplier);

	if (device_trylock(consumer)) {
		if (consumer->driver)
			ret = add_reprobe(consumer, supplier);
		device_unlock(consumer);
	}

	return ret;
}

/* The supplier may have been unbound, or even bound again, while device_link_add() ran. */
static bool holds_supplier(const struct device_link *link)
{
	enum device_link_state state = READ_ONCE(link->status);

	if (READ_ONCE(link->supplier->links.status) != DL_DEV_DRIVER_BOUND)
		return false;
	/* An unbind waits for a consumer's probe only in this state. */
	if (READ_ONCE(link->consumer->links.status) == DL_DEV_PROBING)
		return state == DL_STATE_CONSUMER_PROBE;

	return state != DL_STATE_DORMANT && state != DL_STATE_SUPPLIER_UNBIND;
}

/**
 * dlvds_depend_on() - order two devices for unbinding, suspend and shutdown
 * @consumer: goes first, and is probed again when @supplier comes back
 * @supplier: the device that @consumer needs
 *
 * Return: 0, -EPROBE_DEFER if @supplier is not bound yet, -EINVAL if the
 * driver core refuses the device link, or -ENOMEM.
 */
int dlvds_depend_on(struct device *consumer, struct device *supplier)
{
	struct device_link *link;

	/* A device link to a supplier in any other state would stay dormant. */
	if (READ_ONCE(supplier->links.status) != DL_DEV_DRIVER_BOUND)
		return -EPROBE_DEFER;

	link = device_link_add(consumer, supplier, DL_FLAG_AUTOPROBE_CONSUMER);
	if (!link)
		return -EINVAL;
	if (!holds_supplier(link))
		return -EPROBE_DEFER;
	if (link->flags & DL_FLAG_AUTOPROBE_CONSUMER)
		return 0;

	return reprobe_with_supplier(consumer, supplier);
}
EXPORT_SYMBOL_GPL(dlvds_depend_on);

void dlvds_dependencies_exit(void)
{
	flush_work(&reprobe_work);
}
