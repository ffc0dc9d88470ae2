/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PROXY_H
#define DLVDS_PROXY_H

#include <linux/device.h>

#include "../compat/kernel.h"

/**
 * struct dlvds_proxy - stands between DRM and a driver that may be unbound
 * @dev: never registered; it owns the memory of this struct and of @panel or @bridge
 * @list: of all proxies
 * @panel: what DRM gets for a panel's driver, or NULL
 * @bridge: what DRM gets for a bridge's driver, or NULL
 * @owner: the real device while its driver is bound, or NULL
 * @driver: what the hooks call, or NULL while they are inert
 * @drm_devices: those that point to @panel or @bridge
 * @upstream: while there is no @owner, the bound device before the owner in the graph
 * @needs_connector: no bridge of ours checks the modes and stops the output for @panel
 * @prepare_failed: the last prepare of @panel left it unpowered
 * @retired: no probe may claim this proxy again
 * @stopped: no commit may switch the output on
 * @was_active: the output was on when dlvds_proxy_stop_output() came
 * @stopped_mode: the output's mode at that time
 * @wait_for_unprepare: returns once an unprepare that was put off is done; may be NULL
 */
struct dlvds_proxy {
	struct device *dev;
	struct list_head list;
	struct drm_panel *panel;
	struct drm_bridge *bridge;
	struct device *owner;
	void *driver;
	struct list_head drm_devices;
	const struct device *upstream;
	bool needs_connector;
	bool prepare_failed;
	bool retired;
	bool stopped;
	bool was_active;
	struct drm_display_mode stopped_mode;
	void (*wait_for_unprepare)(struct dlvds_proxy *proxy);
};

/* proxy.c */
struct dlvds_proxy *dlvds_proxy_claim(struct device *owner, bool is_bridge, bool fresh);
struct dlvds_proxy *dlvds_proxy_get(const struct device *owner);
void dlvds_proxy_plug(struct dlvds_proxy *proxy, void *driver);
void dlvds_proxy_unplug(struct dlvds_proxy *proxy);
void dlvds_proxy_release(struct dlvds_proxy *proxy);
void *dlvds_proxy_enter(struct dlvds_proxy *proxy, int *idx);
void dlvds_proxy_exit(int idx);
bool dlvds_proxy_lacks_connector(struct dlvds_proxy *proxy);
bool dlvds_proxies_lack_connector(void);
int dlvds_watch_upstream_bus(const struct device *owner);
void dlvds_proxies_forget_upstream(const struct device *unbound);
void dlvds_proxies_exit(void);

/* bus-events.c */
int dlvds_watch_bus(dlvds_bus_pointer bus);
void dlvds_stop_watching_buses(void);

/* output.c */
void dlvds_proxy_stop_output(struct dlvds_proxy *proxy);
void dlvds_proxy_abort_output(struct dlvds_proxy *proxy);
void dlvds_proxy_restore_output(struct dlvds_proxy *proxy);
bool dlvds_proxy_refuses(struct dlvds_proxy *proxy, const struct drm_crtc_state *crtc_state);

/* unlisted-connectors.c */
void dlvds_probe_unlisted_connectors(struct device *locked);

#endif
