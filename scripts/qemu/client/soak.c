// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded random operations. The host's pin monitor checks the sequence; this
 * side checks after each one that the backlight is as it should be.
 */

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "kms.h"

#define DRIVERS		"/sys/bus/platform/drivers/"
#define BACKLIGHT	"/sys/class/backlight/backlight/bl_power"
#define CAPTURE		"/sys/kernel/debug/dlvds/encoder/capture"

struct session {
	struct kms *kms;
	bool lit;
};

static void write_file(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);

	if (fd < 0 || write(fd, text, strlen(text)) < 0)
		err(1, "%s", path);
	close(fd);
}

/* Returns the first byte, or -1. */
static int peek(const char *path)
{
	int fd = open(path, O_RDONLY);
	unsigned char byte;
	bool ok = fd >= 0 && read(fd, &byte, 1) == 1;

	close(fd);

	return ok ? byte : -1;
}

static void set(struct session *session, const struct drm_mode_modeinfo *mode)
{
	if (!kms_set(session->kms, mode))
		errx(1, "a legal modeset was refused");
	session->lit = mode;
}

static void switch_on(struct session *session)
{
	set(session, &session->kms->preferred);
}

static void switch_off(struct session *session)
{
	set(session, NULL);
}

static void change_mode(struct session *session)
{
	struct drm_mode_modeinfo mode = session->kms->preferred;

	mode.clock += random() % (mode.clock / 5);
	set(session, &mode);
}

static void try_illegal_mode(struct session *session)
{
	struct drm_mode_modeinfo mode = session->kms->preferred;

	if (random() % 2)
		mode.clock *= 2;
	else
		mode.htotal++;
	if (kms_set(session->kms, &mode))
		errx(1, "an illegal mode was accepted");
}

static void suspend(struct session *session)
{
	write_file("/sys/power/state", "freeze");
}

/* The bridge follows its panel in a deferred probe, for which the bind does not wait. */
static void wait_for_return(struct session *session)
{
	for (int i = 0; i < 1000; i++) {
		if (kms_test(session->kms, &session->kms->preferred) &&
		    (peek(BACKLIGHT) == '0') == session->lit)
			return;
		usleep(5000);
	}
}

static void rebind(struct session *session)
{
	static const char * const parts[][3] = {
		{ "panel", DRIVERS "panel-dual-lvds/unbind", DRIVERS "panel-dual-lvds/bind" },
		{ "encoder", DRIVERS "lvds-dual-encoder/unbind", DRIVERS "lvds-dual-encoder/bind" },
		{ "display", DRIVERS "dlvds-sim/unbind", DRIVERS "dlvds-sim/bind" },
	};
	const char * const *part = parts[random() % 3];

	write_file(part[1], part[0]);
	if (peek(BACKLIGHT) == '0')
		errx(1, "the backlight is on without the %s", part[0]);

	/* Only the controller takes its device along. Otherwise the picture comes back. */
	if (strcmp(part[0], "display")) {
		write_file(part[2], part[0]);
		wait_for_return(session);
		return;
	}

	kms_close(session->kms);
	write_file(part[2], part[0]);
	kms_open(session->kms);
	session->lit = false;
}

static void flip_and_capture(struct session *session)
{
	if (session->lit)
		kms_flip(session->kms);
	if ((peek(CAPTURE) == 'D') != session->lit)
		errx(1, "capture disagrees with the display's state");
}

void soak(struct kms *kms, unsigned int count, unsigned int seed)
{
	static void (* const operations[])(struct session *session) = {
		switch_on, switch_off, change_mode, try_illegal_mode, suspend, rebind,
		flip_and_capture,
	};
	struct session session = { kms };

	srandom(seed);
	for (unsigned int i = 0; i < count; i++) {
		operations[random() % (sizeof(operations) / sizeof(*operations))](&session);
		if ((peek(BACKLIGHT) == '0') != session.lit)
			errx(1, "after operation %u, the backlight should be %s", i,
			     session.lit ? "on" : "off");
	}
	switch_off(&session);
	printf("%u operations\n", count);
}
