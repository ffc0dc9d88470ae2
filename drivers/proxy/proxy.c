// SPDX-License-Identifier: GPL-2.0
/*
 * DRM keeps bare pointers to a panel or a bridge, and has no way to take one out of a
 * pipeline. Few display controllers survive being unbound along with it. So DRM gets a
 * proxy, which stays when the driver is unbound. A proxy is in one of these states:
 *
 * claimed      A probe has set owner. No hook reaches the driver, and no commit may switch
 *              the output on.
 * plugged      driver is set, and the hooks call it. Every mode is checked.
 * stopped      As plugged, during a suspend, a reboot or an unbind. The output is off, its
 *              last commit has left the hardware, and no commit may switch it on.
 * left behind  There is no owner, but a DRM device, the driver upstream or a follower still
 *              points here. The connector has no modes, and no commit may switch the output
 *              on. The owner's next probe claims the proxy, and restores the output.
 * retired      A left-behind bridge that a dead DRM device still holds. No probe claims it.
 * unused       Nothing points here. The next probe, or the unloading of the module, frees it.
 *
 * In every state, dlvds-core stays pinned while the kernel can call one of the hooks.
 * Hot plugging of panels and bridges in DRM would delete this folder.
 */

#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>
#include <linux/srcu.h>

#include "../common/pin.h"
#include "drm-devices.h"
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

bool dlvds_proxy_lacks_connector(struct dlvds_proxy *proxy)
{
	return READ_ONCE(proxy->needs_connector) && !dlvds_users_connector(&proxy->drm_devices);
}

bool dlvds_proxies_lack_connector(void)
{
	struct dlvds_proxy *proxy;
	bool lacks = false;

	mutex_lock(&proxies_lock);
	list_for_each_entry(proxy, &proxies, list)
		lacks |= dlvds_proxy_lacks_connector(proxy);
	mutex_unlock(&proxies_lock);

	return lacks;
}

/* The first endpoint is an input. The remote endpoint may lie in a device's child node. */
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

/* Call this before dlvds_proxy_release(), outside the proxies' locks. */
int dlvds_watch_upstream_bus(const struct device *owner)
{
	struct device *upstream = get_upstream(owner);
	int ret = upstream ? dlvds_watch_bus(upstream->bus) : 0;

	put_device(upstream);

	return ret;
}

/* The driver upstream keeps its pointer to the proxy until that driver is unbound. */
static void note_upstream(struct dlvds_proxy *proxy)
{
	struct device *upstream = get_upstream(proxy->owner);

	if (upstream && READ_ONCE(upstream->driver)) {
		dlvds_pin_core();
		proxy->upstream = upstream;
	}
	put_device(upstream);
}

/* Unloading waits for bus_event() and for our drivers, so both may sleep after this. */
static void forget_upstream(struct dlvds_proxy *proxy)
{
	if (proxy->upstream)
		dlvds_unpin_core();
	proxy->upstream = NULL;
}

void dlvds_proxies_forget_upstream(const struct device *unbound)
{
	struct dlvds_proxy *proxy;

	mutex_lock(&proxies_lock);
	list_for_each_entry(proxy, &proxies, list)
		if (proxy->upstream == unbound)
			forget_upstream(proxy);
	mutex_unlock(&proxies_lock);
}

static bool is_in_use(struct dlvds_proxy *proxy)
{
	if (proxy->owner || proxy->upstream || !list_empty(&proxy->drm_devices))
		return true;
	if (proxy->bridge)
		return READ_ONCE(proxy->bridge->dev);

	return proxy->panel && dlvds_panel_has_followers(proxy->panel);
}

static void put_proxy(struct dlvds_proxy *proxy)
{
	list_del(&proxy->list);
	put_device(proxy->dev);
}

/* DRM still writes to a proxy after its last call of a hook, so no hook may do this. */
static void free_unused(void)
{
	struct dlvds_proxy *proxy, *next;

	list_for_each_entry_safe(proxy, next, &proxies, list)
		if (!is_in_use(proxy))
			put_proxy(proxy);
}

/* Only followers can be left. They call no hook, and hold their own reference to proxy->dev. */
void dlvds_proxies_exit(void)
{
	struct dlvds_proxy *proxy, *next;

	list_for_each_entry_safe(proxy, next, &proxies, list)
		put_proxy(proxy);
}

/* A platform device is released by the kernel's code, and so may outlive this module. */
static struct dlvds_proxy *add_proxy(const struct device *owner)
{
	struct platform_device *pdev = platform_device_alloc("dlvds-proxy", PLATFORM_DEVID_NONE);
	struct dlvds_proxy *proxy;

	if (!pdev)
		return NULL;

	proxy = devm_kzalloc(&pdev->dev, sizeof(*proxy), GFP_KERNEL);
	if (!proxy || dev_set_name(&pdev->dev, "%s", dev_name(owner))) {
		platform_device_put(pdev);
		return NULL;
	}

	proxy->dev = &pdev->dev;
	INIT_LIST_HEAD(&proxy->drm_devices);
	list_add(&proxy->list, &proxies);

	return proxy;
}

static struct dlvds_proxy *find_left_behind(const struct device *owner, bool is_bridge)
{
	struct dlvds_proxy *proxy;

	list_for_each_entry(proxy, &proxies, list)
		if (!proxy->owner && !proxy->retired && !!proxy->bridge == is_bridge &&
		    !strcmp(dev_name(proxy->dev), dev_name(owner)))
			return proxy;

	return NULL;
}

/*
 * Returns the proxy that an earlier probe of @owner left behind, unless @fresh is set.
 * Otherwise returns a new proxy, with no panel or bridge yet; or NULL if memory ran out.
 */
struct dlvds_proxy *dlvds_proxy_claim(struct device *owner, bool is_bridge, bool fresh)
{
	struct dlvds_proxy *proxy;

	mutex_lock(&proxies_lock);
	free_unused();
	proxy = fresh ? NULL : find_left_behind(owner, is_bridge);
	if (!proxy)
		proxy = add_proxy(owner);
	if (proxy) {
		forget_upstream(proxy);
		proxy->owner = owner;
		proxy->dev->of_node = owner->of_node;
	}
	mutex_unlock(&proxies_lock);

	return proxy;
}

/* For an unplugged proxy that DRM can no longer find. */
void dlvds_proxy_release(struct dlvds_proxy *proxy)
{
	mutex_lock(&proxies_lock);
	if ((proxy->panel || proxy->bridge) && !proxy->retired)
		note_upstream(proxy);
	proxy->owner = NULL;
	proxy->dev->of_node = NULL;
	mutex_unlock(&proxies_lock);
}

/* Returns the proxy of a bound device, with a reference to proxy->dev; or NULL. */
struct dlvds_proxy *dlvds_proxy_get(const struct device *owner)
{
	struct dlvds_proxy *proxy, *found = NULL;

	mutex_lock(&proxies_lock);
	list_for_each_entry(proxy, &proxies, list) {
		if (proxy->owner == owner) {
			found = proxy;
			get_device(proxy->dev);
			break;
		}
	}
	mutex_unlock(&proxies_lock);

	return found;
}
