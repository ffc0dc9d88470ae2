// SPDX-License-Identifier: GPL-2.0
/* A CRTC with two planes. It draws nothing: a timer is all its scan-out. */

#include <linux/gpio/consumer.h>

#include <drm/drm_blend.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_modeset_helper_vtables.h>
#include <drm/drm_vblank.h>

#include "../compat/kernel.h"
#include "sim.h"

/* Bounds the timer for modes that no bridge has refused. */
#define SHORTEST_FRAME_NS	NSEC_PER_MSEC

static const u32 formats[] = {
	DRM_FORMAT_XRGB8888,
	DRM_FORMAT_ARGB8888,
	DRM_FORMAT_RGB565,
	DRM_FORMAT_XBGR8888,
};

static struct sim_output *to_output(struct drm_crtc *crtc)
{
	return container_of(crtc, struct sim_output, crtc);
}

static int sim_plane_check(struct drm_plane *plane, struct drm_atomic_commit *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);

	if (!new->crtc)
		return 0;

	return drm_atomic_helper_check_plane_state(new,
						   drm_atomic_get_new_crtc_state(state, new->crtc),
						   DRM_PLANE_NO_SCALING, DRM_PLANE_NO_SCALING,
						   true, true);
}

/* DRM requires this hook. */
static void sim_plane_update(struct drm_plane *plane, struct drm_atomic_commit *state)
{
}

static const struct drm_plane_helper_funcs sim_plane_helper_funcs = {
	.atomic_check = sim_plane_check,
	.atomic_update = sim_plane_update,
};

static const struct drm_plane_funcs sim_plane_funcs = {
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
	.reset = drm_atomic_helper_plane_reset,
	.atomic_duplicate_state = drm_atomic_helper_plane_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_plane_destroy_state,
};

/* On a fixed grid, so that the rate holds however often the timer stops. */
static ktime_t last_vblank(const struct sim_output *output)
{
	return div64_u64(ktime_get_ns(), output->frame_ns) * output->frame_ns;
}

static void arm_timer(struct sim_output *output)
{
	if (READ_ONCE(output->running))
		hrtimer_start(&output->vblank_timer, last_vblank(output) + output->frame_ns,
			      HRTIMER_MODE_ABS);
}

/* The timer stops itself: cancelling it under DRM's vblank locks could deadlock. */
static enum hrtimer_restart sim_vblank(struct hrtimer *timer)
{
	struct sim_output *output = container_of(timer, struct sim_output, vblank_timer);

	if (drm_crtc_handle_vblank(&output->crtc))
		arm_timer(output);

	return HRTIMER_NORESTART;
}

/* Starts or stops the pixel clock, with no word to DRM. */
void sim_crtc_run(struct sim_output *output, bool running)
{
	WRITE_ONCE(output->running, running);
	gpiod_set_value_cansleep(output->running_line, running);
	hrtimer_cancel(&output->vblank_timer);
	arm_timer(output);
}

/* STM32's LTDC and Rockchip's VOP write their PLL's real rate back like this. */
static bool sim_crtc_mode_fixup(struct drm_crtc *crtc, const struct drm_display_mode *mode,
				struct drm_display_mode *adjusted_mode)
{
	adjusted_mode->clock += to_output(crtc)->clock_error_khz;

	return adjusted_mode->clock > 0;
}

static void sim_crtc_enable(struct drm_crtc *crtc, struct drm_atomic_commit *state)
{
	const struct drm_display_mode *mode =
		&drm_atomic_get_new_crtc_state(state, crtc)->adjusted_mode;
	struct sim_output *output = to_output(crtc);
	u64 frame_ns = div_u64((u64)mode->htotal * mode->vtotal * NSEC_PER_MSEC, mode->clock);

	output->frame_ns = max_t(u64, frame_ns, SHORTEST_FRAME_NS);
	output->enabled = true;
	sim_crtc_run(output, true);
	drm_crtc_vblank_on(crtc);
}

static void sim_crtc_disable(struct drm_crtc *crtc, struct drm_atomic_commit *state)
{
	drm_crtc_vblank_off(crtc);
	to_output(crtc)->enabled = false;
	sim_crtc_run(to_output(crtc), false);
}

static void sim_crtc_flush(struct drm_crtc *crtc, struct drm_atomic_commit *state)
{
	struct drm_crtc_state *new = drm_atomic_get_new_crtc_state(state, crtc);

	if (!new->event)
		return;

	spin_lock_irq(&crtc->dev->event_lock);
	if (drm_crtc_vblank_get(crtc))
		drm_crtc_send_vblank_event(crtc, new->event);
	else
		drm_crtc_arm_vblank_event(crtc, new->event);
	new->event = NULL;
	spin_unlock_irq(&crtc->dev->event_lock);
}

static const struct drm_crtc_helper_funcs sim_crtc_helper_funcs = {
	.mode_fixup = sim_crtc_mode_fixup,
	.atomic_enable = sim_crtc_enable,
	.atomic_disable = sim_crtc_disable,
	.atomic_flush = sim_crtc_flush,
};

static int sim_enable_vblank(struct drm_crtc *crtc)
{
	arm_timer(to_output(crtc));

	return 0;
}

/* DRM requires this hook too. */
static void sim_disable_vblank(struct drm_crtc *crtc)
{
}

static bool sim_vblank_timestamp(struct drm_crtc *crtc, int *max_error, ktime_t *time,
				 bool in_vblank_irq)
{
	*max_error = 0;
	*time = last_vblank(to_output(crtc));

	return true;
}

static void sim_crtc_destroy(struct drm_crtc *crtc)
{
	hrtimer_cancel(&to_output(crtc)->vblank_timer);
	drm_crtc_cleanup(crtc);
}

static const struct drm_crtc_funcs sim_crtc_funcs = {
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.destroy = sim_crtc_destroy,
	.reset = drm_atomic_helper_crtc_reset,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
	.enable_vblank = sim_enable_vblank,
	.disable_vblank = sim_disable_vblank,
	.get_vblank_timestamp = sim_vblank_timestamp,
};

static int sim_plane_init(struct drm_device *drm, struct drm_plane *plane, unsigned int index,
			  enum drm_plane_type type)
{
	int ret;

	ret = drm_universal_plane_init(drm, plane, BIT(index), &sim_plane_funcs, formats,
				       ARRAY_SIZE(formats), NULL, type, NULL);
	if (ret)
		return ret;
	drm_plane_helper_add(plane, &sim_plane_helper_funcs);

	return drm_plane_create_blend_mode_property(plane, BIT(DRM_MODE_BLEND_PREMULTI));
}

int sim_crtc_init(struct drm_device *drm, struct sim_output *output, unsigned int index)
{
	int ret;

	hrtimer_setup(&output->vblank_timer, sim_vblank, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	output->frame_ns = SHORTEST_FRAME_NS;

	ret = sim_plane_init(drm, &output->primary, index, DRM_PLANE_TYPE_PRIMARY);
	if (ret)
		return ret;

	ret = sim_plane_init(drm, &output->overlay, index, DRM_PLANE_TYPE_OVERLAY);
	if (ret)
		return ret;

	drm_crtc_helper_add(&output->crtc, &sim_crtc_helper_funcs);

	return drm_crtc_init_with_planes(drm, &output->crtc, &output->primary, NULL,
					 &sim_crtc_funcs, NULL);
}
