// SPDX-License-Identifier: GPL-2.0
/*
 * DRM keeps bare pointers to a panel or a bridge, and has no way to take one out of a
 * pipeline. Few display controllers survive being unbound along with it. So DRM gets a
 * proxy, which stays, inert, when the driver is unbound. The next probe takes it up again.
 *
 * Hot plugging of panels and bridges in DRM would delete this file and the other *-proxy.c.
 */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/slab.h>
#include <linux/srcu.h>

#include <drm/drm_bridge.h>

#include "proxy.h"

DEFINE_STATIC_SRCU(hooks_srcu);
static DEFINE_MUTEX(proxies_lock);
static LIST_HEAD(proxies);

/* Returns the driver or NULL. Either way, call dlvds_proxy_exit() afterwards. */
void *dlvds_proxy_enter(struct dlvds_proxy *proxy, int *idx) __acquires(&hooks_srcu)
{
	*idx = srcu_read_lock(&hooks_srcu);

	/* Pairs with dlvds_proxy_plug(). */
	return smp_load_acquire(&proxy->driver);
}

void dlvds_proxy_exit(int idx) __releases(&hooks_srcu)
{
	srcu_read_unlock(&hooks_srcu, idx);
}

void dlvds_proxy_plug(struct dlvds_proxy *proxy, void *driver)
{
	/* A hook that sees the driver also sees all that its probe has set up. */
	smp_store_release(&proxy->driver, driver);
}

/* Returns once no hook is inside the driver. */
void dlvds_proxy_unplug(struct dlvds_proxy *proxy)
{
	WRITE_ONCE(proxy->driver, NULL);
	synchronize_srcu(&hooks_srcu);
}

static void forget_upstream(struct dlvds_proxy *proxy)
{
	if (xchg(&proxy->upstream, NULL))
		module_put(THIS_MODULE);
}

static int upstream_event(struct notifier_block *notifier, unsigned long event, void *dev)
{
	struct dlvds_proxy *proxy = container_of(notifier, struct dlvds_proxy, upstream_notifier);

	if (dev == READ_ONCE(proxy->upstream) &&
	    (event == BUS_NOTIFY_UNBOUND_DRIVER || event == BUS_NOTIFY_DRIVER_NOT_BOUND))
		forget_upstream(proxy);

	return NOTIFY_DONE;
}

/* The first endpoint is an input. Its far end may be a child node of the device. */
static struct device *get_upstream(const struct device *dev)
{
	struct device_node *endpoint, *node;
	struct device *upstream;

	if (!of_graph_is_present(dev->of_node))
		return NULL;

	endpoint = of_graph_get_next_endpoint(dev->of_node, NULL);
	node = of_graph_get_remote_port_parent(endpoint);
	while (node && !of_fwnode_handle(node)->dev)
		node = of_get_next_parent(node);
	upstream = node ? get_device(of_fwnode_handle(node)->dev) : NULL;
	of_node_put(node);
	of_node_put(endpoint);

	return upstream;
}

/* The driver upstream keeps its pointer from its probe on, so this module must stay as long. */
static void watch_upstream(struct dlvds_proxy *proxy)
{
	struct device *upstream = get_upstream(proxy->owner);

	if (upstream && upstream->bus) {
		__module_get(THIS_MODULE);
		proxy->upstream = upstream;
		proxy->upstream_bus = upstream->bus;
		proxy->upstream_notifier.notifier_call = upstream_event;
		bus_register_notifier(upstream->bus, &proxy->upstream_notifier);
		if (!READ_ONCE(upstream->driver))
			forget_upstream(proxy);
	}
	put_device(upstream);
}

static void stop_watching_upstream(struct dlvds_proxy *proxy)
{
	if (proxy->upstream_bus)
		bus_unregister_notifier(proxy->upstream_bus, &proxy->upstream_notifier);
	proxy->upstream_bus = NULL;
	forget_upstream(proxy);
}

/* A panel's followers hold a reference to its device. */
static bool is_in_use(struct dlvds_proxy *proxy)
{
	return proxy->owner || READ_ONCE(proxy->upstream) || !list_empty(&proxy->drm_devices) ||
	       (proxy->bridge && READ_ONCE(proxy->bridge->dev)) ||
	       kref_read(&proxy->dev.kobj.kref) > 1;
}

/*
 * DRM still writes to a proxy after the last call that this module gets. So one is not
 * freed when its last user goes, but at a later probe or when the module is unloaded.
 */
void dlvds_proxies_free(void)
{
	struct dlvds_proxy *proxy, *next;

	mutex_lock(&proxies_lock);
	list_for_each_entry_safe(proxy, next, &proxies, list) {
		if (is_in_use(proxy))
			continue;
		stop_watching_upstream(proxy);
		list_del(&proxy->list);
		put_device(&proxy->dev);
	}
	mutex_unlock(&proxies_lock);
}

static void free_proxy(struct device *dev)
{
	kfree(container_of(dev, struct dlvds_proxy, dev));
}

static struct dlvds_proxy *add_proxy(const struct device *owner)
{
	struct dlvds_proxy *proxy = kzalloc(sizeof(*proxy), GFP_KERNEL);

	if (!proxy)
		return NULL;

	device_initialize(&proxy->dev);
	proxy->dev.release = free_proxy;
	INIT_LIST_HEAD(&proxy->drm_devices);
	if (dev_set_name(&proxy->dev, "%s", dev_name(owner))) {
		put_device(&proxy->dev);
		return NULL;
	}
	list_add(&proxy->list, &proxies);

	return proxy;
}

static struct dlvds_proxy *find_left_behind(const struct device *owner, bool is_bridge)
{
	struct dlvds_proxy *proxy;

	list_for_each_entry(proxy, &proxies, list)
		if (!proxy->owner && !proxy->retired && !!proxy->bridge == is_bridge &&
		    !strcmp(dev_name(&proxy->dev), dev_name(owner)))
			return proxy;

	return NULL;
}

/*
 * Returns the proxy that an earlier probe of @owner left in use, unless @fresh is set.
 * Otherwise it returns a new one, which has no object yet; or NULL if memory ran out.
 */
struct dlvds_proxy *dlvds_proxy_claim(struct device *owner, bool is_bridge, bool fresh)
{
	struct dlvds_proxy *proxy;

	dlvds_proxies_free();

	mutex_lock(&proxies_lock);
	proxy = fresh ? NULL : find_left_behind(owner, is_bridge);
	if (!proxy)
		proxy = add_proxy(owner);
	if (proxy) {
		stop_watching_upstream(proxy);
		proxy->owner = owner;
		proxy->dev.of_node = owner->of_node;
	}
	mutex_unlock(&proxies_lock);

	return proxy;
}

/* For an unplugged proxy that DRM can no longer find. */
void dlvds_proxy_release(struct dlvds_proxy *proxy)
{
	mutex_lock(&proxies_lock);
	if (proxy->object && !proxy->retired)
		watch_upstream(proxy);
	proxy->owner = NULL;
	proxy->dev.of_node = NULL;
	mutex_unlock(&proxies_lock);
}

/* Returns the proxy of a bound device, with a reference to its dev; or NULL. */
struct dlvds_proxy *dlvds_proxy_get(const struct device *owner)
{
	struct dlvds_proxy *proxy, *found = NULL;

	mutex_lock(&proxies_lock);
	list_for_each_entry(proxy, &proxies, list) {
		if (proxy->owner == owner) {
			found = proxy;
			get_device(&proxy->dev);
			break;
		}
	}
	mutex_unlock(&proxies_lock);

	return found;
}
