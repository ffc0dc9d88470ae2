// SPDX-License-Identifier: GPL-2.0
/* Shows a picture on a panel through libdrm, and puts back what was there. */

#include <fcntl.h>
#include <glob.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xf86drm.h>

#include "base/problem.h"
#include "screen.h"

/* In the order of preference: some controllers name a panel's connector by their own output. */
static const struct {
	u32 type;
	const char *name;
} kinds[] = {
	{ DRM_MODE_CONNECTOR_LVDS, "LVDS" }, { DRM_MODE_CONNECTOR_DPI, "DPI" },
	{ DRM_MODE_CONNECTOR_DSI, "DSI" }, { DRM_MODE_CONNECTOR_Unknown, "Unknown" },
};

/* The one that drives the connector, or else a free one that can. */
static drmModeCrtc *choose_crtc(int fd, const drmModeRes *card, const drmModeConnector *connector)
{
	drmModeCrtc *chosen = NULL;

	for (int i = 0; i < connector->count_encoders; i++) {
		drmModeEncoder *encoder = drmModeGetEncoder(fd, connector->encoders[i]);

		for (int j = 0; encoder && j < card->count_crtcs; j++) {
			drmModeCrtc *crtc = drmModeGetCrtc(fd, card->crtcs[j]);
			bool drives = encoder->encoder_id == connector->encoder_id &&
				      encoder->crtc_id == card->crtcs[j];

			if (crtc && (drives || (!chosen && !crtc->mode_valid &&
						(encoder->possible_crtcs & BIT(j))))) {
				drmModeFreeCrtc(chosen);
				chosen = crtc;
			} else {
				drmModeFreeCrtc(crtc);
			}
		}
		drmModeFreeEncoder(encoder);
	}

	return chosen;
}

static bool find_on_card(struct screen *screen, size_t kind, const char *wanted)
{
	drmModeRes *card = drmModeGetResources(screen->fd);

	for (int i = 0; card && !screen->connector_id && i < card->count_connectors; i++) {
		drmModeConnector *connector = drmModeGetConnector(screen->fd, card->connectors[i]);

		if (!connector)
			continue;
		snprintf(screen->name, sizeof(screen->name), "%s-%u", kinds[kind].name,
			 connector->connector_type_id);
		if (connector->connector_type == kinds[kind].type &&
		    (!wanted || !strcasecmp(wanted, screen->name))) {
			screen->connector_id = connector->connector_id;
			screen->before = choose_crtc(screen->fd, card, connector);
			if (connector->count_modes)
				screen->mode = connector->modes[0];
		}
		drmModeFreeConnector(connector);
	}
	drmModeFreeResources(card);

	return screen->connector_id;
}

/* Returns why a card could not be opened, or 0. */
static int find_card(struct screen *screen, const char *wanted)
{
	glob_t cards = {};
	int error = 0;

	glob(DRM_DIR_NAME "/card*", 0, NULL, &cards);
	for (size_t i = 0; screen->fd < 0 && i < ARRAY_SIZE(kinds) * cards.gl_pathc; i++) {
		screen->fd = open(cards.gl_pathv[i % cards.gl_pathc], O_RDWR | O_CLOEXEC);
		if (screen->fd < 0) {
			error = errno;
		} else if (!find_on_card(screen, i / cards.gl_pathc, wanted)) {
			close(screen->fd);
			screen->fd = -1;
		}
	}
	globfree(&cards);

	return error;
}

bool screen_open(struct screen *screen, const char *connector)
{
	int error;

	*screen = (struct screen){ .fd = -1 };
	error = find_card(screen, connector);
	if (screen->before && screen->before->mode_valid)
		screen->mode = screen->before->mode;

	if (screen->fd < 0 && error)
		warn_user("cannot open the display: %s; run this as root, or in the group video",
			  strerror(error));
	else if (screen->fd < 0)
		warn_user("there is no %s connector: dlvds doctor may say why",
			  connector ? connector : "LVDS, DPI or DSI");
	else if (!drmIsMaster(screen->fd))
		warn_user("%s is in use by a desktop or the like: stop it, or go to a text console",
			  screen->name);
	else if (!screen->mode.clock || !screen->before)
		warn_user("%s has no mode or no free CRTC: is it forced off?", screen->name);
	else
		return true;

	return false;
}

/* The kernel frees both buffer and framebuffer when the device is closed. */
static bool add_framebuffer(int fd, const struct picture *picture, u32 *id)
{
	struct drm_mode_create_dumb dumb = { picture->height, picture->width, 32 };
	struct drm_mode_map_dumb map = {};
	u8 *pixels;

	if (drmIoctl(fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		return false;
	map.handle = dumb.handle;
	if (drmIoctl(fd, DRM_IOCTL_MODE_MAP_DUMB, &map))
		return false;
	pixels = mmap(NULL, dumb.size, PROT_READ | PROT_WRITE, MAP_SHARED, fd, map.offset);
	if (pixels == MAP_FAILED)
		return false;

	for (u32 y = 0; y < picture->height; y++)
		memcpy(pixels + (size_t)y * dumb.pitch, picture_line(picture, y),
		       picture->width * 4);
	munmap(pixels, dumb.size);

	return !drmModeAddFB(fd, picture->width, picture->height, 24, 32, dumb.pitch, dumb.handle,
			     id);
}

bool screen_show(struct screen *screen, const struct picture *picture)
{
	u32 framebuffer;

	screen->changed = add_framebuffer(screen->fd, picture, &framebuffer) &&
			  !drmModeSetCrtc(screen->fd, screen->before->crtc_id, framebuffer, 0, 0,
					  &screen->connector_id, 1, &screen->mode);
	if (!screen->changed)
		warn_user("cannot show the picture on %s: %s; drm.debug=0x14 logs why",
			  screen->name, strerror(errno));

	return screen->changed;
}

void screen_close(struct screen *screen)
{
	drmModeCrtc *before = screen->before;

	if (screen->changed && before->mode_valid && before->buffer_id)
		drmModeSetCrtc(screen->fd, before->crtc_id, before->buffer_id, before->x, before->y,
			       &screen->connector_id, 1, &before->mode);
	else if (screen->changed && !before->mode_valid)
		drmModeSetCrtc(screen->fd, before->crtc_id, 0, 0, 0, NULL, 0, NULL);

	drmModeFreeCrtc(before);
	if (screen->fd >= 0)
		close(screen->fd);
}
