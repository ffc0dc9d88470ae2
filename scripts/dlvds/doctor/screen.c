// SPDX-License-Identifier: GPL-2.0
/* Shows a picture on a panel through libdrm, and puts back what was there. */

#include <fcntl.h>
#include <sys/mman.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "base/messages.h"
#include "doctor.h"

/* In the order of preference: some controllers name a panel's connector by their own output. */
static const struct {
	u32 type;
	const char *name;
} kinds[] = {
	{ DRM_MODE_CONNECTOR_LVDS, "LVDS" }, { DRM_MODE_CONNECTOR_DPI, "DPI" },
	{ DRM_MODE_CONNECTOR_DSI, "DSI" }, { DRM_MODE_CONNECTOR_Unknown, "Unknown" },
};

struct screen {
	int fd;
	char name[32];
	u32 connector_id;
	/* The connector's CRTC as it was found, and the mode that it has or else prefers. */
	drmModeCrtc *before;
	drmModeModeInfo mode;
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
	int error = 0;

	for (size_t kind = 0; kind < ARRAY_SIZE(kinds); kind++) {
		for (char **card = find_paths(DRM_DIR_NAME "/card*"); *card; card++) {
			screen->fd = open(*card, O_RDWR | O_CLOEXEC);
			if (screen->fd >= 0 && find_on_card(screen, kind, wanted))
				return 0;
			if (screen->fd < 0)
				error = errno;
			else
				close(screen->fd);
		}
	}

	return error;
}

static bool open_screen(struct screen *screen, const char *connector)
{
	int error = find_card(screen, connector);

	if (screen->before && screen->before->mode_valid)
		screen->mode = screen->before->mode;

	if (error)
		warn_user("cannot open the display: %s; run this as root, or in the group video",
			  strerror(error));
	else if (!screen->connector_id)
		warn_user("there is no %s connector: dlvds doctor may say why",
			  connector ?: "LVDS, DPI or DSI");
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

bool show_on_screen(const char *connector, struct picture picture, void (*wait)(void))
{
	/* The device stays open until the program ends. */
	static struct screen screen;
	const drmModeCrtc *before;
	u32 framebuffer;

	if (!open_screen(&screen, connector))
		return false;

	if (!picture.pixels)
		picture = test_picture(screen.mode.hdisplay, screen.mode.vdisplay);
	picture_centre(&picture, screen.mode.hdisplay, screen.mode.vdisplay);
	before = screen.before;
	if (!add_framebuffer(screen.fd, &picture, &framebuffer) ||
	    drmModeSetCrtc(screen.fd, before->crtc_id, framebuffer, 0, 0, &screen.connector_id, 1,
			   &screen.mode)) {
		warn_user("cannot show the picture on %s: %m; drm.debug=0x14 logs why",
			  screen.name);
		return false;
	}

	printf("Showing %ux%u on %s.\n", picture.width, picture.height, screen.name);
	wait();
	if (!before->mode_valid)
		drmModeSetCrtc(screen.fd, before->crtc_id, 0, 0, 0, NULL, 0, NULL);
	else if (before->buffer_id)
		drmModeSetCrtc(screen.fd, before->crtc_id, before->buffer_id, before->x, before->y,
			       &screen.connector_id, 1, &screen.mode);

	return true;
}
