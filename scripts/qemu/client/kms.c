// SPDX-License-Identifier: GPL-2.0
/* DRM's ioctls, bare, so that the client is static and needs no arm64 libdrm to build. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "kms.h"

#define MOST		64
#define PATIENCE_MS	2000
#define POINTER(p)	((uintptr_t)(p))

#define call(kms, request, argument)			\
	(ioctl((kms)->fd, request, argument) ? err(1, #request) : (void)0)

static void find_objects(struct kms *kms)
{
	__u32 crtc_ids[MOST], connector_ids[MOST], plane_ids[MOST];
	int output = getenv("OUTPUT") ? atoi(getenv("OUTPUT")) : 0;
	struct drm_set_client_cap atomic = { DRM_CLIENT_CAP_ATOMIC, 1 };
	struct drm_mode_get_plane_res planes = { POINTER(plane_ids), MOST };
	struct drm_mode_card_res card = {
		.crtc_id_ptr = POINTER(crtc_ids),
		.connector_id_ptr = POINTER(connector_ids),
		.count_crtcs = MOST,
		.count_connectors = MOST,
	};

	call(kms, DRM_IOCTL_SET_CLIENT_CAP, &atomic);
	call(kms, DRM_IOCTL_MODE_GETRESOURCES, &card);
	call(kms, DRM_IOCTL_MODE_GETPLANERESOURCES, &planes);
	kms->crtc = crtc_ids[output];
	kms->connector = connector_ids[output];
	kms->plane = plane_ids[2 * output];
	kms->overlay = plane_ids[2 * output + 1];
}

/* Returns the number of modes, and leaves the first in kms->preferred. */
unsigned int kms_list_modes(struct kms *kms)
{
	struct drm_mode_get_connector connector = { .connector_id = kms->connector };
	struct drm_mode_modeinfo modes[MOST];

	/* Asking for no modes makes the kernel probe them. The ID works a moment after sysfs. */
	for (int ms = 0; ioctl(kms->fd, DRM_IOCTL_MODE_GETCONNECTOR, &connector); ms++) {
		if (errno != ENOENT || ms == PATIENCE_MS)
			err(1, "connector");
		usleep(1000);
	}
	connector = (struct drm_mode_get_connector) {
		.modes_ptr = POINTER(modes),
		.count_modes = MOST,
		.connector_id = kms->connector,
	};
	call(kms, DRM_IOCTL_MODE_GETCONNECTOR, &connector);
	if (connector.count_modes > MOST)
		errx(1, "the connector has %u modes", connector.count_modes);
	if (connector.count_modes)
		kms->preferred = modes[0];

	return connector.count_modes;
}

static __u32 add_framebuffer(struct kms *kms, struct drm_mode_map_dumb *map)
{
	struct drm_mode_create_dumb dumb = { kms->preferred.vdisplay, kms->preferred.hdisplay, 32 };
	struct drm_mode_fb_cmd framebuffer;

	call(kms, DRM_IOCTL_MODE_CREATE_DUMB, &dumb);
	framebuffer = (struct drm_mode_fb_cmd){ 0, dumb.width, dumb.height, dumb.pitch, 32, 24,
						dumb.handle };
	call(kms, DRM_IOCTL_MODE_ADDFB, &framebuffer);
	*map = (struct drm_mode_map_dumb){ .handle = dumb.handle };
	call(kms, DRM_IOCTL_MODE_MAP_DUMB, map);
	kms->pitch = dumb.pitch;

	return framebuffer.fb_id;
}

/* The connector's "modes" is among the last things that a probe sets up. */
static void wait_for_display(void)
{
	glob_t found;

	for (int ms = 0; glob("/sys/class/drm/card*-*/modes", 0, NULL, &found); ms++) {
		if (ms == PATIENCE_MS)
			errx(1, "there is no display");
		usleep(1000);
	}
	globfree(&found);
}

/* A client that has a @known_mode lists no modes. */
void kms_open(struct kms *kms, const struct drm_mode_modeinfo *known_mode)
{
	struct drm_mode_map_dumb map;
	glob_t cards;

	wait_for_display();
	/* A card that is unbound but still open keeps its number. */
	if (glob("/dev/dri/card*", 0, NULL, &cards))
		errx(1, "there is no DRM device");
	*kms = (struct kms){ .fd = open(cards.gl_pathv[0], O_RDWR | O_CLOEXEC) };
	if (kms->fd < 0)
		err(1, "%s", cards.gl_pathv[0]);
	globfree(&cards);

	find_objects(kms);
	if (known_mode)
		kms->preferred = *known_mode;
	else if (!kms_list_modes(kms))
		errx(1, "the connector has no modes");

	kms->framebuffers[1] = add_framebuffer(kms, &map);
	kms->framebuffers[0] = add_framebuffer(kms, &map);
	kms->pixels = mmap(NULL, kms->pitch * kms->preferred.vdisplay, PROT_READ | PROT_WRITE,
			   MAP_SHARED, kms->fd, map.offset);
	if (kms->pixels == MAP_FAILED)
		err(1, "mmap");
}

void kms_close(struct kms *kms)
{
	munmap(kms->pixels, kms->pitch * kms->preferred.vdisplay);
	close(kms->fd);
}

/* The preferred size with other totals; the syncs are short, to fit any blanking. */
struct drm_mode_modeinfo kms_mode(const struct kms *kms, __u32 clock_khz, __u32 htotal,
				  __u32 vtotal)
{
	struct drm_mode_modeinfo mode = kms->preferred;

	mode.type = DRM_MODE_TYPE_USERDEF;
	mode.clock = clock_khz;
	mode.hsync_start = mode.hdisplay + 2;
	mode.hsync_end = mode.hdisplay + 4;
	mode.htotal = htotal;
	mode.vsync_start = mode.vdisplay;
	mode.vsync_end = mode.vdisplay + 1;
	mode.vtotal = vtotal;

	return mode;
}

/*
 * The drivers refuse with EINVAL for the mode's sake, and with ENODEV while a driver is unbound.
 * DRM refuses a non-blocking commit with EBUSY while another commit runs.
 */
static bool accepted(int result, const char *what)
{
	if (result && errno != EINVAL && errno != ENODEV && errno != EBUSY)
		err(1, "%s", what);

	return !result;
}

bool kms_set(struct kms *kms, const struct drm_mode_modeinfo *mode)
{
	struct drm_mode_crtc crtc = { .crtc_id = kms->crtc };

	if (mode) {
		crtc.set_connectors_ptr = POINTER(&kms->connector);
		crtc.count_connectors = 1;
		crtc.fb_id = kms->framebuffers[kms->front];
		crtc.mode_valid = 1;
		crtc.mode = *mode;
	}

	return accepted(ioctl(kms->fd, DRM_IOCTL_MODE_SETCRTC, &crtc), "modeset");
}

static __u32 property_id(struct kms *kms, __u32 object, const char *name)
{
	__u64 values[MOST];
	__u32 ids[MOST];
	struct drm_mode_obj_get_properties list = { POINTER(ids), POINTER(values), MOST, object };

	call(kms, DRM_IOCTL_MODE_OBJ_GETPROPERTIES, &list);
	for (__u32 i = 0; i < list.count_props && i < MOST; i++) {
		struct drm_mode_get_property details = { .prop_id = ids[i] };

		call(kms, DRM_IOCTL_MODE_GETPROPERTY, &details);
		if (!strcmp(details.name, name))
			return ids[i];
	}

	errx(1, "object %u has no property %s", object, name);
}

bool kms_commit_with(struct kms *kms, const struct drm_mode_modeinfo *mode, __u32 flags)
{
	struct drm_mode_create_blob blob = { POINTER(mode), sizeof(*mode) };
	const __u32 objects[] = { kms->connector, kms->crtc }, counts[] = { 1, 2 };
	const __u32 properties[] = {
		property_id(kms, kms->connector, "CRTC_ID"), property_id(kms, kms->crtc, "ACTIVE"),
		property_id(kms, kms->crtc, "MODE_ID"),
	};
	__u64 values[3] = { };
	struct drm_mode_atomic commit = {
		flags | DRM_MODE_ATOMIC_ALLOW_MODESET, 2, POINTER(objects),
		POINTER(counts), POINTER(properties), POINTER(values),
	};
	bool ok;

	if (!mode)
		return accepted(ioctl(kms->fd, DRM_IOCTL_MODE_ATOMIC, &commit), "commit");

	call(kms, DRM_IOCTL_MODE_CREATEPROPBLOB, &blob);
	values[0] = kms->crtc;
	values[1] = 1;
	values[2] = blob.blob_id;
	ok = accepted(ioctl(kms->fd, DRM_IOCTL_MODE_ATOMIC, &commit), "commit");
	call(kms, DRM_IOCTL_MODE_DESTROYPROPBLOB, &(struct drm_mode_destroy_blob){ blob.blob_id });

	return ok;
}

bool kms_test(struct kms *kms, const struct drm_mode_modeinfo *mode)
{
	return kms_commit_with(kms, mode, DRM_MODE_ATOMIC_TEST_ONLY);
}

bool kms_commit(struct kms *kms, const struct drm_mode_modeinfo *mode)
{
	return kms_commit_with(kms, mode, 0);
}

bool kms_set_active(struct kms *kms, bool active, __u32 flags)
{
	const __u32 property = property_id(kms, kms->crtc, "ACTIVE"), count = 1;
	const __u64 value = active;
	struct drm_mode_atomic commit = {
		flags | DRM_MODE_ATOMIC_ALLOW_MODESET, 1, POINTER(&kms->crtc), POINTER(&count),
		POINTER(&property), POINTER(&value),
	};

	return accepted(ioctl(kms->fd, DRM_IOCTL_MODE_ATOMIC, &commit), "blanking");
}

bool kms_queue_flip(struct kms *kms)
{
	struct drm_mode_crtc_page_flip flip = { kms->crtc, kms->framebuffers[kms->front ^= 1] };

	return accepted(ioctl(kms->fd, DRM_IOCTL_MODE_PAGE_FLIP, &flip), "flip");
}

void kms_show_overlay(struct kms *kms)
{
	struct drm_mode_set_plane plane = {
		.plane_id = kms->overlay, .crtc_id = kms->crtc, .fb_id = kms->framebuffers[1],
		.crtc_w = 16, .crtc_h = 16, .src_w = 16 << 16, .src_h = 16 << 16,
	};

	call(kms, DRM_IOCTL_MODE_SETPLANE, &plane);
}

__u64 kms_wait_vblank_us(struct kms *kms)
{
	union drm_wait_vblank wait = { .request = { _DRM_VBLANK_RELATIVE, 1 } };

	call(kms, DRM_IOCTL_WAIT_VBLANK, &wait);

	return wait.reply.tval_sec * 1000000ULL + wait.reply.tval_usec;
}

/* A blocking commit, so that all its work is done in this thread. */
void kms_flip(struct kms *kms)
{
	static __u32 fb_property;
	const __u64 value = kms->framebuffers[kms->front ^= 1];
	const __u32 count = 1;
	struct drm_mode_atomic commit = {
		0, 1, POINTER(&kms->plane), POINTER(&count), POINTER(&fb_property), POINTER(&value),
	};

	/* The core's properties have the same IDs on every device. */
	fb_property = fb_property ?: property_id(kms, kms->plane, "FB_ID");
	call(kms, DRM_IOCTL_MODE_ATOMIC, &commit);
}
