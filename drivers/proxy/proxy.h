/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_PROXY_H
#define DLVDS_PROXY_H

#include <linux/device.h>
#include <linux/notifier.h>

#include <drm/drm_crtc.h>

struct drm_bridge;

/**
 * struct dlvds_proxy - stands between DRM and a driver that may be unbound
 * @dev: never registered; it owns the memory of the drm_panel or drm_bridge
 * @list: of all proxies
 * @object: the panel's or the bridge's proxy around this one, in memory of @dev
 * @bridge: the drm_bridge in @object, or NULL for a panel
 * @owner: the real device while its driver is bound, or NULL
 * @driver: what the hooks call, or NULL while they are inert
 * @drm_devices: the DRM devices that point to @object
 * @upstream: while there is no @owner, the bound device before it in the graph
 * @upstream_bus: where @upstream_notifier is registered, or NULL
 * @upstream_notifier: clears @upstream
 * @retired: no probe may take it up again
 * @stopped: no commit may switch the output on
 * @was_active: the output was on when it was stopped
 * @stopped_mode: the mode that it had then
 * @wait_for_unprepare: returns once a step that was put off has been taken; may be NULL
 */
struct dlvds_proxy {
	struct device dev;
	struct list_head list;
	void *object;
	struct drm_bridge *bridge;
	struct device *owner;
	void *driver;
	struct list_head drm_devices;
	struct device *upstream;

	typeof_member(struct device, bus) upstream_bus;
	struct notifier_block upstream_notifier;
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
void dlvds_proxies_free(void);

/* output.c */
void dlvds_proxy_stop_output(struct dlvds_proxy *proxy);
void dlvds_proxy_restore_output(struct dlvds_proxy *proxy);
bool dlvds_proxy_refuses(struct dlvds_proxy *proxy, const struct drm_crtc_state *crtc_state);

#endif
