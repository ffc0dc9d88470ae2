// SPDX-License-Identifier: GPL-2.0
/* Copies what the display controller is scanning out. No lock is held during the copy. */

#include <linux/dma-direction.h>
#include <linux/iosys-map.h>

#include <drm/drm_drv.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_framebuffer_helper.h>

#include "bridge.h"

/* The visible part of the primary plane: pixel (x, y) of @fb is at the corner of @screen. */
struct source {
	struct drm_framebuffer *fb;
	struct drm_rect screen;
	u32 x, y;
};

static __printf(3, 4) int fail(struct lvds_bridge *lvds, int error, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	mutex_lock(&lvds->lock);
	vsnprintf(lvds->capture_error, sizeof(lvds->capture_error), format, arguments);
	mutex_unlock(&lvds->lock);
	va_end(arguments);

	return error;
}

static int check_plane(struct lvds_bridge *lvds, const struct drm_plane_state *state)
{
	const struct drm_framebuffer *fb = state->fb;
	u32 format = fb->format->format;

	if (format != DRM_FORMAT_XRGB8888 && format != DRM_FORMAT_ARGB8888 &&
	    format != DRM_FORMAT_RGB565)
		return fail(lvds, -EOPNOTSUPP, "the format is %p4cc, not XR24, AR24 or RG16",
			    &format);
	if (fb->modifier != DRM_FORMAT_MOD_LINEAR)
		return fail(lvds, -EOPNOTSUPP, "the framebuffer is tiled or compressed");
	if (state->rotation != DRM_MODE_ROTATE_0 || state->src_w >> 16 != state->crtc_w ||
	    state->src_h >> 16 != state->crtc_h)
		return fail(lvds, -EOPNOTSUPP, "the plane is rotated or scaled");

	return 0;
}

/* Leaves @source->fb NULL if the CRTC shows only its background. */
static int get_source(struct lvds_bridge *lvds, struct drm_crtc *crtc,
		      const struct dlvds_timing *timing, struct source *source)
{
	const struct drm_rect active = DRM_RECT_INIT(0, 0, timing->h.active, timing->v.active);
	const struct drm_plane_state *state;
	int ret;

	ret = drm_modeset_lock_single_interruptible(&crtc->primary->mutex);
	if (ret)
		return ret;

	state = crtc->primary->state;
	source->screen = drm_plane_state_dest(state);
	if (state->crtc == crtc && state->fb && drm_rect_intersect(&source->screen, &active)) {
		ret = check_plane(lvds, state);
		if (!ret) {
			source->x = (state->src_x >> 16) + source->screen.x1 - state->crtc_x;
			source->y = (state->src_y >> 16) + source->screen.y1 - state->crtc_y;
			source->fb = state->fb;
			drm_framebuffer_get(source->fb);
		}
	}
	drm_modeset_unlock(&crtc->primary->mutex);

	return ret;
}

/* Widens a line in place. The top bits are repeated below, so that white stays white. */
static void widen_rgb565(__le32 *line, u32 width)
{
	while (width--) {
		u32 pixel = le16_to_cpu(((__le16 *)line)[width]);
		u32 r = pixel >> 11, g = pixel >> 5 & 0x3f, b = pixel & 0x1f;

		line[width] = cpu_to_le32((r << 3 | r >> 2) << 16 | (g << 2 | g >> 4) << 8 |
					  (b << 3 | b >> 2));
	}
}

static void copy_lines(const struct source *source, const struct iosys_map *map,
		       struct dual_snapshot *snapshot)
{
	u32 width = drm_rect_width(&source->screen), cpp = source->fb->format->cpp[0];

	for (int y = 0; y < drm_rect_height(&source->screen); y++) {
		size_t from = (size_t)(source->y + y) * source->fb->pitches[0] + source->x * cpp;
		__le32 *line = snapshot->pixels + source->screen.x1 +
			       (size_t)(source->screen.y1 + y) * snapshot->timing.h.active;

		iosys_map_memcpy_from(line, map, from, width * cpp);
		if (source->fb->format->format == DRM_FORMAT_RGB565)
			widen_rgb565(line, width);
		cond_resched();
	}
}

static int copy_source(const struct source *source, struct dual_snapshot *snapshot)
{
	struct iosys_map map[DRM_FORMAT_MAX_PLANES], data[DRM_FORMAT_MAX_PLANES];
	int ret;

	ret = drm_gem_fb_vmap(source->fb, map, data);
	if (ret)
		return ret;

	ret = drm_gem_fb_begin_cpu_access(source->fb, DMA_FROM_DEVICE);
	if (!ret) {
		copy_lines(source, &data[0], snapshot);
		drm_gem_fb_end_cpu_access(source->fb, DMA_FROM_DEVICE);
	}
	drm_gem_fb_vunmap(source->fb, map);

	return ret;
}

/* A capture is of the primary plane alone. */
static int note_other_planes(struct lvds_bridge *lvds, struct drm_crtc *crtc)
{
	unsigned int count = 0;
	struct drm_plane *plane;
	int ret;

	drm_for_each_plane(plane, crtc->dev) {
		ret = drm_modeset_lock_single_interruptible(&plane->mutex);
		if (ret)
			return ret;
		count += plane != crtc->primary && plane->state && plane->state->crtc == crtc &&
			 plane->state->fb && plane->state->visible;
		drm_modeset_unlock(&plane->mutex);
	}

	mutex_lock(&lvds->lock);
	lvds->planes_left_out = count;
	mutex_unlock(&lvds->lock);

	return 0;
}

static int copy_frame(struct lvds_bridge *lvds, struct drm_crtc *crtc,
		      struct dual_snapshot *snapshot)
{
	const struct dlvds_timing *timing = &snapshot->timing;
	static const struct dlvds_limits any_panel;
	char reason[DLVDS_REASON_SIZE];
	struct source source = {};
	int ret;

	/* With another driver's panel, nothing has checked the controller's adjusted mode. */
	if (!dlvds_is_legal(&any_panel, timing, reason))
		return fail(lvds, -EOPNOTSUPP, "%s", reason);
	if (timing->h.active % DLVDS_LINKS)
		return fail(lvds, -EOPNOTSUPP, "the width is odd");
	if (!snapshot->wire.mapping)
		return fail(lvds, -EOPNOTSUPP, "the mapping is unknown: give data-mapping");

	snapshot->pixels = kvcalloc((size_t)timing->h.active * timing->v.active, sizeof(__le32),
				    GFP_KERNEL | __GFP_NOWARN);
	if (!snapshot->pixels)
		return -ENOMEM;

	ret = note_other_planes(lvds, crtc);
	if (ret)
		return ret;

	ret = get_source(lvds, crtc, timing, &source);
	if (ret || !source.fb)
		return ret;

	ret = copy_source(&source, snapshot);
	drm_framebuffer_put(source.fb);

	return ret ? fail(lvds, ret, "the framebuffer cannot be mapped") : 0;
}

/* The caller frees @snapshot->pixels, after a failure too. */
int lvds_bridge_snapshot(struct lvds_bridge *lvds, struct dual_snapshot *snapshot)
{
	struct drm_crtc *crtc;
	int idx, ret;

	snapshot->wire = lvds->wire;
	snapshot->wire.mapping = lvds_bridge_mapping(lvds);
	mutex_lock(&lvds->lock);
	lvds->capture_error[0] = '\0';
	lvds->planes_left_out = 0;
	snapshot->timing = lvds->timing;
	crtc = READ_ONCE(lvds->level) < DUAL_SIGNAL ? NULL : lvds->crtc;
	/* The controller may be on its way out. It must be neither freed nor unplugged below. */
	if (crtc && !kref_get_unless_zero(&crtc->dev->ref))
		crtc = NULL;
	mutex_unlock(&lvds->lock);

	if (crtc && drm_dev_enter(crtc->dev, &idx)) {
		ret = copy_frame(lvds, crtc, snapshot);
		drm_dev_exit(idx);
	} else {
		ret = fail(lvds, -ENODATA, "the display is off");
	}
	if (crtc)
		drm_dev_put(crtc->dev);

	return ret;
}
