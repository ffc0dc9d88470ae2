/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Older kernels lack interfaces of the newest, and this file supplies them. features.mk
 * sets the DLVDS_HAS_* macros. Supporting only the newest kernel would delete both files.
 */
#ifndef DLVDS_KERNEL_H
#define DLVDS_KERNEL_H

#include <linux/hrtimer.h>
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/version.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_bridge.h>
#include <drm/drm_of.h>
#include <drm/drm_panel.h>

/* The symbol namespace of all that only our own modules share. Older kernels add the quotes. */
#ifdef DLVDS_HAS_QUOTED_NAMESPACES
#define DLVDS_INTERNAL "DLVDS_INTERNAL"
#endif

#ifndef DLVDS_HAS_ATOMIC_COMMIT
/* The macro below renames calls of the function drm_atomic_commit() as well as the struct. */
static inline int drm_atomic_state(struct drm_atomic_state *state)
{
	return drm_atomic_commit(state);
}

#define drm_atomic_commit drm_atomic_state
#define drm_atomic_commit_alloc drm_atomic_state_alloc
#define drm_atomic_commit_put drm_atomic_state_put
#endif

#ifndef DLVDS_HAS_BRIDGE_CREATE_STATE
#define atomic_create_state atomic_reset
#define drm_atomic_helper_bridge_create_state drm_atomic_helper_bridge_reset
#endif

#ifndef DLVDS_HAS_DRM_OF_ORIENTATION
#define drm_of_get_panel_orientation of_drm_get_panel_orientation
#endif

/* Each defines fn_hook(), which has this kernel's signature and calls fn(). */
#ifdef DLVDS_HAS_ATTACH_ENCODER
#define dlvds_call_attach(funcs, bridge, encoder, flags) ((funcs)->attach(bridge, encoder, flags))
#define DLVDS_ATTACH_HOOK(fn)								\
static int fn##_hook(struct drm_bridge *bridge, struct drm_encoder *encoder,		\
		     enum drm_bridge_attach_flags flags)				\
{											\
	return fn(bridge, encoder, flags);						\
}
#else
#define dlvds_call_attach(funcs, bridge, encoder, flags) \
	((void)(encoder), (funcs)->attach(bridge, flags))
#define DLVDS_ATTACH_HOOK(fn)								\
static int fn##_hook(struct drm_bridge *bridge, enum drm_bridge_attach_flags flags)	\
{											\
	return fn(bridge, bridge->encoder, flags);					\
}
#endif

#ifdef DLVDS_HAS_OLD_BRIDGE_STATE
#define dlvds_commit_argument drm_bridge_state
#define DLVDS_COMMIT_HOOK(fn)								\
static void fn##_hook(struct drm_bridge *bridge, struct drm_bridge_state *old)		\
{											\
	fn(bridge, old->base.state);							\
}
#else
#define dlvds_commit_argument drm_atomic_commit
#define DLVDS_COMMIT_HOOK(fn)								\
static void fn##_hook(struct drm_bridge *bridge, struct drm_atomic_commit *state)	\
{											\
	fn(bridge, state);								\
}
#endif

#ifdef DLVDS_HAS_VOID_REMOVE
#define DLVDS_REMOVE_HOOK(fn) \
static void fn##_hook(struct platform_device *pdev) { fn(pdev); }
#else
#define DLVDS_REMOVE_HOOK(fn) \
static int fn##_hook(struct platform_device *pdev) { fn(pdev); return 0; }
#endif

/* Older kernels want a bus that is not const. */
#define dlvds_bus_pointer typeof_member(struct device, bus)

#ifdef DLVDS_HAS_CONST_CONNECTOR_MODE
#define dlvds_connector_mode const struct drm_display_mode
#else
#define dlvds_connector_mode struct drm_display_mode
#endif

#ifndef DLVDS_HAS_BRIDGE_ALLOC
static inline void *dlvds_bridge_alloc(struct device *dev, size_t size, size_t offset,
				       const struct drm_bridge_funcs *funcs)
{
	void *container = devm_kzalloc(dev, size, GFP_KERNEL);

	if (!container)
		return ERR_PTR(-ENOMEM);

	((struct drm_bridge *)(container + offset))->funcs = funcs;

	return container;
}

#undef devm_drm_bridge_alloc
#define devm_drm_bridge_alloc(dev, type, member, funcs) \
	dlvds_bridge_alloc(dev, sizeof(type), offsetof(type, member), funcs)
#endif

#ifndef DLVDS_HAS_PANEL_ALLOC
static inline void *dlvds_panel_alloc(struct device *dev, size_t size, size_t offset,
				      const struct drm_panel_funcs *funcs, int connector_type)
{
	void *container = devm_kzalloc(dev, size, GFP_KERNEL);

	if (!container)
		return ERR_PTR(-ENOMEM);

	drm_panel_init(container + offset, dev, funcs, connector_type);

	return container;
}

#define devm_drm_panel_alloc(dev, type, member, funcs, connector_type) \
	dlvds_panel_alloc(dev, sizeof(type), offsetof(type, member), funcs, connector_type)
#endif

/*
 * Finds a panel, and keeps no reference: the caller's device link keeps the panel.
 * of_drm_find_panel() returns a reference in Linux 7.3 and later, which no header shows.
 * An older tree that has taken that change only leaks the panel's memory.
 */
static inline struct drm_panel *dlvds_find_panel(const struct device_node *node)
{
	struct drm_panel *panel = of_drm_find_panel(node);

#ifdef DLVDS_HAS_PANEL_PUT
	if (!IS_ERR(panel) && LINUX_VERSION_MAJOR * 100 + LINUX_VERSION_PATCHLEVEL >= 703)
		drm_panel_put(panel);
#endif
	return panel;
}

/* Returns false unless the panel reports exactly one set of ranges. */
static inline bool dlvds_panel_get_ranges(struct drm_panel *panel, struct display_timing *ranges)
{
#ifdef DLVDS_HAS_PANEL_GET_TIMINGS
	return panel->funcs->get_timings && panel->funcs->get_timings(panel, 1, ranges) == 1;
#else
	return false;
#endif
}

static inline bool dlvds_panel_has_followers(struct drm_panel *panel)
{
#ifdef DLVDS_HAS_PANEL_FOLLOWERS
	return !list_empty(&panel->followers);
#else
	return false;
#endif
}

/* Older kernels keep no record of a panel's state. */
static inline void dlvds_panel_mark_disabled(struct drm_panel *panel)
{
#ifdef DLVDS_HAS_PANEL_ENABLED
	panel->enabled = false;
#endif
}

/*
 * dlvds_panel_prepare() and its three siblings tell whether the panel took the step.
 * Older kernels return an error code. Newer kernels set a flag in the panel.
 */
#ifdef DLVDS_HAS_PANEL_VOID_CALLS
#define DLVDS_PANEL_CALL(step, worked)				\
static inline bool dlvds_panel_##step(struct drm_panel *panel)	\
{								\
	drm_panel_##step(panel);				\
	return worked;						\
}
#else
#define DLVDS_PANEL_CALL(step, ...)				\
static inline bool dlvds_panel_##step(struct drm_panel *panel)	\
{								\
	return !drm_panel_##step(panel);			\
}
#endif

DLVDS_PANEL_CALL(prepare, panel->prepared)
DLVDS_PANEL_CALL(enable, panel->enabled)
DLVDS_PANEL_CALL(disable, !panel->enabled)
DLVDS_PANEL_CALL(unprepare, !panel->prepared)

#ifndef DLVDS_HAS_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#ifdef DLVDS_HAS_DRIVER_DATE
#define DLVDS_DRIVER_DATE .date = "0",
#else
#define DLVDS_DRIVER_DATE
#endif

#ifdef DLVDS_HAS_FBDEV_SHMEM_OPS
#include <drm/drm_fbdev_shmem.h>
#ifdef DLVDS_HAS_CLIENTS_FOLDER
#include <drm/clients/drm_client_setup.h>
#else
#include <drm/drm_client_setup.h>
#endif
#else
#define DRM_FBDEV_SHMEM_DRIVER_OPS .debugfs_init = NULL
#if defined(DLVDS_HAS_FBDEV_SHMEM)
#include <drm/drm_fbdev_shmem.h>
#define drm_client_setup(drm, ...) drm_fbdev_shmem_setup(drm, 32)
#else
#ifdef DLVDS_HAS_FBDEV_GENERIC
#include <drm/drm_fbdev_generic.h>
#else
#include <drm/drm_fb_helper.h>
#endif
#define drm_client_setup(drm, ...) drm_fbdev_generic_setup(drm, 32)
#endif
#endif

#endif
