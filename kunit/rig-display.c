// SPDX-License-Identifier: GPL-2.0
/* A client of the board's display. Like an open file, it keeps the DRM device. */

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_uapi.h>
#include <drm/drm_bridge.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_modeset_helper_vtables.h>

#include "common/mode.h"
#include "rig.h"

/* With the shortest syncs, which fit any blanking. */
struct dlvds_timing sxga(u32 clock_khz, u32 htotal, u32 vtotal)
{
	return (struct dlvds_timing){ clock_khz, { 1280, 1282, 1284, htotal },
				      { 1024, 1024, 1025, vtotal } };
}

struct drm_display_mode sxga_mode(u32 clock_khz, u32 htotal, u32 vtotal)
{
	struct dlvds_timing timing = sxga(clock_khz, htotal, vtotal);
	struct drm_display_mode mode = {};

	dlvds_timing_to_mode(&timing, &mode);
	drm_mode_set_crtcinfo(&mode, 0);

	return mode;
}

struct drm_crtc *rig_crtc(struct rig *rig)
{
	return rig->client.modesets[0].crtc;
}

struct drm_connector *rig_connector(struct rig *rig)
{
	struct drm_connector *connector;

	connector = list_first_entry_or_null(&rig->client.dev->mode_config.connector_list,
					     struct drm_connector, head);
	KUNIT_ASSERT_NOT_NULL(rig->test, connector);

	return connector;
}

/* Of the bridge next to the controller, while the display is on. */
const struct drm_bridge_state *rig_bridge_state(struct rig *rig)
{
	struct drm_encoder *encoder = rig_connector(rig)->state->best_encoder;

	KUNIT_ASSERT_NOT_NULL(rig->test, encoder);

	return drm_priv_to_bridge_state(drm_bridge_chain_get_first_bridge(encoder)->base.state);
}

int rig_probe_modes(struct rig *rig)
{
	struct drm_connector *connector = rig_connector(rig);

	guard(mutex)(&connector->dev->mode_config.mutex);
	connector->funcs->fill_modes(connector, 0, 0);

	return list_count_nodes(&connector->modes);
}

struct drm_display_mode *rig_preferred_mode(struct rig *rig)
{
	struct drm_display_mode *mode = list_first_entry_or_null(&rig_connector(rig)->modes,
								 struct drm_display_mode, head);

	KUNIT_ASSERT_NOT_NULL(rig->test, mode);

	return mode;
}

void rig_open_unlisted(struct rig *rig)
{
	struct drm_device *drm;

	KUNIT_ASSERT_TRUE(rig->test, rig_is_bound(rig, PART_DISPLAY));
	drm = platform_get_drvdata(rig->devices[PART_DISPLAY]);
	KUNIT_ASSERT_EQ(rig->test, drm_client_init(drm, &rig->client, "test", NULL), 0);
}

void rig_open(struct rig *rig)
{
	rig_open_unlisted(rig);
	rig_probe_modes(rig);
}

static bool stretch_line(struct drm_encoder *encoder, const struct drm_display_mode *mode,
			 struct drm_display_mode *adjusted)
{
	adjusted->clock = 125000;
	adjusted->htotal = 1953;

	return true;
}

/* As vc4_dsi does with 108 MHz. */
void rig_stretch_lines(struct rig *rig)
{
	static const struct drm_encoder_helper_funcs funcs = { .mode_fixup = stretch_line };
	struct drm_encoder *encoder;

	drm_for_each_encoder(encoder, rig->client.dev)
		drm_encoder_helper_add(encoder, &funcs);
}

void rig_close(struct rig *rig)
{
	drm_client_framebuffer_delete(rig->buffer);
	rig->buffer = NULL;
	if (rig->client.dev)
		drm_client_release(&rig->client);
	memset(&rig->client, 0, sizeof(rig->client));
}

static int place_buffer(struct rig *rig, struct drm_atomic_state *state, struct drm_crtc *crtc)
{
	struct drm_framebuffer *fb = crtc && rig->buffer ? rig->buffer->fb : NULL;
	struct drm_plane_state *plane = drm_atomic_get_plane_state(state, rig_crtc(rig)->primary);

	if (IS_ERR(plane))
		return PTR_ERR(plane);

	drm_atomic_set_fb_for_plane(plane, fb);
	if (fb) {
		plane->crtc_x = rig->plane_x;
		plane->crtc_y = rig->plane_y;
		plane->crtc_w = fb->width;
		plane->crtc_h = fb->height;
		plane->src_w = fb->width << 16;
		plane->src_h = fb->height << 16;
	}

	return drm_atomic_set_crtc_for_plane(plane, fb ? crtc : NULL);
}

static int fill_state(struct rig *rig, struct drm_atomic_state *state,
		      const struct drm_display_mode *mode)
{
	struct drm_crtc *crtc = mode ? rig_crtc(rig) : NULL;
	struct drm_connector_state *connector_state;
	struct drm_crtc_state *crtc_state;
	int ret;

	crtc_state = drm_atomic_get_crtc_state(state, rig_crtc(rig));
	if (IS_ERR(crtc_state))
		return PTR_ERR(crtc_state);
	connector_state = drm_atomic_get_connector_state(state, rig_connector(rig));
	if (IS_ERR(connector_state))
		return PTR_ERR(connector_state);

	crtc_state->active = mode;

	ret = drm_atomic_set_mode_for_crtc(crtc_state, mode);
	if (!ret)
		ret = drm_atomic_set_crtc_for_connector(connector_state, crtc);

	return ret ? ret : place_buffer(rig, state, crtc);
}

static int submit(struct rig *rig, const struct drm_display_mode *mode,
		  int (*commit)(struct drm_atomic_state *state))
{
	struct drm_atomic_state *state = drm_atomic_state_alloc(rig->client.dev);
	struct drm_modeset_acquire_ctx context;
	int ret;

	if (!state)
		return -ENOMEM;

	drm_modeset_acquire_init(&context, 0);
	state->acquire_ctx = &context;
	for (;;) {
		ret = fill_state(rig, state, mode);
		if (!ret)
			ret = commit(state);
		if (ret != -EDEADLK)
			break;
		drm_atomic_state_clear(state);
		drm_modeset_backoff(&context);
	}
	drm_atomic_state_put(state);
	drm_modeset_drop_locks(&context);
	drm_modeset_acquire_fini(&context);

	return ret;
}

/* A NULL @mode switches the display off. */
int rig_commit(struct rig *rig, const struct drm_display_mode *mode, bool test_only)
{
	return submit(rig, mode, test_only ? drm_atomic_check_only : drm_atomic_commit);
}

/* Returns before the commit has switched anything. */
void rig_queue_commit(struct rig *rig, const struct drm_display_mode *mode)
{
	KUNIT_ASSERT_EQ(rig->test, submit(rig, mode, drm_atomic_nonblocking_commit), 0);
}

void rig_on(struct rig *rig)
{
	KUNIT_ASSERT_EQ(rig->test, rig_commit(rig, rig_preferred_mode(rig), false), 0);
}

void rig_off(struct rig *rig)
{
	KUNIT_ASSERT_EQ(rig->test, rig_commit(rig, NULL, false), 0);
}

void rig_cycle(struct rig *rig)
{
	rig_on(rig);
	rig_expect_lit(rig);
	rig_off(rig);
	rig_expect_off(rig);
}
