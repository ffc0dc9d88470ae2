// SPDX-License-Identifier: GPL-2.0
/* What the soak may do next. Each operation also keeps session->wish up to date. */

#include <err.h>
#include <errno.h>
#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

#include "soak.h"
#include "sysfs.h"

#define CAPTURE		"/sys/kernel/debug/dlvds/encoder/capture"
#define MOST_FAILING_OPERATIONS	8
#define LONGEST_COMMIT_US	4000

enum way { LEGACY, BLOCKING, NON_BLOCKING };

static bool console_is_master(const struct session *session)
{
	return session->has_console && (!session->client_is_open || session->client_is_stale);
}

static bool close_client(struct session *session, int unused)
{
	if (!session->client_is_open)
		return false;

	kms_close(session->kms);
	if (session->has_console && !session->client_is_stale)
		session->wish = WISH_LIT;
	session->client_is_open = false;
	session->client_is_stale = false;

	return true;
}

static void close_stale_client(struct session *session)
{
	if (session->client_is_stale)
		close_client(session, 0);
}

/* The client knows the panel's mode, and so need not list the modes. */
static bool have_client(struct session *session)
{
	close_stale_client(session);
	if (!session->client_is_open && chain_is_bound(session->chain, CONTROLLER)) {
		kms_open(session->kms, &session->own_mode);
		session->client_is_open = true;
		/* The console cannot make up for a refused picture while a client is master. */
		if (session->has_console && !chain_is_whole(session->chain))
			session->wish = WISH_UNKNOWN;
		if (!session->may_skip_listing || random() % 2)
			kms_list_modes(session->kms);
	}

	return session->client_is_open;
}

static bool list_modes(struct session *session, int unused)
{
	unsigned int count;

	if (!have_client(session))
		return false;

	count = kms_list_modes(session->kms);
	if (count != chain_is_whole(session->chain))
		errx(1, "the connector has %u modes", count);

	return true;
}

static bool request(struct session *session, const struct drm_mode_modeinfo *mode, enum way way)
{
	if (way == LEGACY)
		return kms_set(session->kms, mode);

	return kms_commit_with(session->kms, mode,
			       way == NON_BLOCKING ? DRM_MODE_ATOMIC_NONBLOCK : 0);
}

static bool switch_on(struct session *session, int way)
{
	struct drm_mode_modeinfo mode = session->own_mode;
	bool accepted;

	if (!have_client(session))
		return false;

	if (random() % 2)
		mode.clock += random() % (mode.clock / 5);
	accepted = request(session, &mode, way);
	if (!accepted && errno == EBUSY)
		return false;
	if (accepted != chain_is_whole(session->chain))
		errx(1, "a legal mode was %s", accepted ? "set with a driver missing" : "refused");
	if (accepted)
		session->wish = WISH_LIT;

	return accepted;
}

static bool switch_off(struct session *session, int way)
{
	if (!have_client(session))
		return false;

	if (request(session, NULL, way)) {
		session->wish = WISH_DARK;
		return true;
	}
	if (errno != EBUSY)
		err(1, "switching off was refused");

	return false;
}

static bool try_illegal_mode(struct session *session, int unused)
{
	struct drm_mode_modeinfo mode = session->own_mode;

	if (!have_client(session))
		return false;

	if (random() % 2)
		mode.clock *= 2;
	else
		mode.htotal++;
	if (request(session, &mode, random() % 2 ? LEGACY : BLOCKING))
		errx(1, "an illegal mode was accepted");

	return true;
}

/* An output that an unbind has stopped is off already, so a blank leaves no trace in DRM. */
static void note_blanking(struct session *session, bool blank)
{
	if (chain_is_whole(session->chain))
		session->wish = blank ? WISH_DARK : WISH_LIT;
	else
		session->wish = WISH_UNKNOWN;
}

static bool blank_client(struct session *session, int blank)
{
	__u32 flags = random() % 2 ? DRM_MODE_ATOMIC_NONBLOCK : 0;

	if (!have_client(session) || !kms_set_active(session->kms, !blank, flags))
		return false;

	note_blanking(session, blank);

	return true;
}

static bool blank_console(struct session *session, int blank)
{
	glob_t found;
	bool done;

	close_client(session, 0);
	if (glob("/sys/class/graphics/fb[0-9]/blank", 0, NULL, &found))
		return false;

	done = write_text(found.gl_pathv[0], blank ? "4" : "0");
	globfree(&found);
	if (done)
		note_blanking(session, blank);

	return done;
}

static bool flip(struct session *session, int unused)
{
	/* Of the ways to switch on, only the legacy call gives the plane a framebuffer. */
	return switch_on(session, LEGACY) && kms_queue_flip(session->kms);
}

static bool read_capture(struct session *session, int unused)
{
	char text[TEXT_SIZE];

	if (!read_text(CAPTURE, text))
		return false;
	if (strncmp(text, "DLVDS 1 ", strlen("DLVDS 1 ")))
		errx(1, "the capture has no header");

	return true;
}

/* The console may set its mode again whenever it is woken or gets a hotplug event. */
static void console_may_unblank(struct session *session)
{
	if (console_is_master(session) && session->wish == WISH_DARK)
		session->wish = WISH_UNKNOWN;
}

static bool suspend(struct session *session, int unused)
{
	console_may_unblank(session);

	return write_text("/sys/power/state", "freeze");
}

static void note_chain(struct session *session)
{
	bool bound;

	wait_for_probes();
	bound = chain_is_bound(session->chain, CONTROLLER);
	if (bound != session->controller_was_bound)
		session->wish = session->has_console ? WISH_LIT : WISH_DARK;
	if (!bound)
		session->client_is_stale = session->client_is_open;
	session->controller_was_bound = bound;
	console_may_unblank(session);
}

static bool has_foreign_bridge(const struct session *session)
{
	return session->chain->transmitter.module && !session->chain->is_ours;
}

/* Half of the time, a signal interrupts the kernel's waits, as Ctrl-C would. */
static void maybe_interrupt(void)
{
	const struct itimerval soon = { .it_value.tv_usec = 200 };

	if (random() % 2)
		setitimer(ITIMER_REAL, &soon, NULL);
}

static bool take_away(struct session *session, enum role role,
		      bool (*remove)(const struct chain *chain, enum role role))
{
	static const struct itimerval never;
	bool done;

	/* Left out: mainline's bridges are freed at their unbind, while DRM points to them. */
	if (role == TRANSMITTER && has_foreign_bridge(session)) {
		chain_unbind(session->chain, CONTROLLER);
		note_chain(session);
		close_stale_client(session);
	}

	/* Left out: a signal makes drm_atomic_helper_shutdown() give up, with the output on. */
	if (role != CONTROLLER)
		maybe_interrupt();
	done = remove(session->chain, role);
	setitimer(ITIMER_REAL, &never, NULL);
	note_chain(session);

	/* Left out: a second controller on the same SN65DSI84, at which its driver crashes. */
	if (done && role == CONTROLLER && session->chain->attaches_once) {
		close_stale_client(session);
		chain_unbind(session->chain, TRANSMITTER);
	}

	return done;
}

static bool bring_back(struct session *session, enum role role,
		       bool (*add)(const struct chain *chain, enum role role))
{
	bool done;

	/* Left out: mainline's bridges refuse a controller while its old DRM device is open. */
	if (has_foreign_bridge(session))
		close_stale_client(session);

	done = add(session->chain, role);
	note_chain(session);

	return done;
}

static bool unbind_part(struct session *session, int role)
{
	return take_away(session, role, chain_unbind);
}

/* Two separate draws would seldom meet within the few milliseconds of a commit. */
static bool unbind_during_off(struct session *session, int role)
{
	if (!chain_is_whole(session->chain) || !switch_on(session, BLOCKING))
		return false;
	if (!switch_off(session, NON_BLOCKING))
		return false;

	/* Without a pause, the commit may not even have begun. */
	if (random() % 2)
		usleep(random() % LONGEST_COMMIT_US);

	return unbind_part(session, role);
}

static bool unload_part(struct session *session, int role)
{
	/* An open file pins the controller's module. */
	if (role == CONTROLLER)
		close_client(session, 0);

	return take_away(session, role, chain_unload);
}

static bool bind_part(struct session *session, int role)
{
	return bring_back(session, role, chain_bind);
}

static bool load_part(struct session *session, int role)
{
	return bring_back(session, role, chain_load);
}

static void shuffle_roles(enum role order[ROLE_COUNT])
{
	for (enum role role = 0; role < ROLE_COUNT; role++) {
		unsigned int place = random() % (role + 1);

		order[role] = order[place];
		order[place] = role;
	}
}

static bool unload_all(struct session *session, int unused)
{
	enum role order[ROLE_COUNT] = { };

	shuffle_roles(order);
	for (int i = 0; i < ROLE_COUNT; i++)
		unload_part(session, order[i]);

	if (unload_core())
		return true;
	if (!session->fails_for && errno != ENOENT)
		err(1, "dlvds-core cannot be unloaded");

	return false;
}

static bool bring_all_back(struct session *session, int unused)
{
	enum role order[ROLE_COUNT] = { };

	if (chain_is_whole(session->chain))
		return false;

	shuffle_roles(order);
	for (int i = 0; i < ROLE_COUNT; i++) {
		load_part(session, order[i]);
		bind_part(session, order[i]);
	}
	/* A bind through sysfs that came too early is not repeated by the kernel. */
	for (enum role role = 0; role < ROLE_COUNT; role++)
		bind_part(session, role);
	if (!session->fails_for && !chain_is_whole(session->chain))
		errx(1, "a driver has not come back");

	return true;
}

/* soak() counts this operation only once a call has really failed. */
static bool fail_switches(struct session *session, int unused)
{
	if (!session->fails_for) {
		session->fails_for = 2 + random() % MOST_FAILING_OPERATIONS;
		break_switches(session->chain->is_ours);
	}

	return false;
}

void end_picture(struct session *session)
{
	bring_all_back(session, 0);
	switch_off(session, BLOCKING);
}

void light_afresh(struct session *session)
{
	end_picture(session);
	switch_on(session, BLOCKING);
}

const struct operation operations[] = {
	{ "fail-switches", fail_switches, 0, 3 },
	{ "on-legacy", switch_on, LEGACY, 5 },
	{ "on-blocking", switch_on, BLOCKING, 4 },
	{ "on-non-blocking", switch_on, NON_BLOCKING, 5 },
	{ "off-legacy", switch_off, LEGACY, 2 },
	{ "off-blocking", switch_off, BLOCKING, 2 },
	{ "off-non-blocking", switch_off, NON_BLOCKING, 5 },
	{ "illegal-mode", try_illegal_mode, 0, 2 },
	{ "list-modes", list_modes, 0, 3 },
	{ "blank", blank_client, true, 2 },
	{ "unblank", blank_client, false, 4 },
	{ "blank-console", blank_console, true, 2, NEEDS_CONSOLE },
	{ "unblank-console", blank_console, false, 2, NEEDS_CONSOLE },
	{ "flip", flip, 0, 2 },
	{ "capture", read_capture, 0, 4, NEEDS_OUR_BRIDGE },
	{ "close", close_client, 0, 2 },
	{ "suspend", suspend, 0, 2 },
	{ "unbind-panel", unbind_part, PANEL, 5 },
	{ "unbind-transmitter", unbind_part, TRANSMITTER, 2, NEEDS_TRANSMITTER },
	{ "unbind-controller", unbind_part, CONTROLLER, 3 },
	{ "unbind-panel-during-off", unbind_during_off, PANEL, 2 },
	{ "bind-panel", bind_part, PANEL, 8 },
	{ "bind-transmitter", bind_part, TRANSMITTER, 8, NEEDS_TRANSMITTER },
	{ "bind-controller", bind_part, CONTROLLER, 8 },
	{ "unload-panel", unload_part, PANEL, 1 },
	{ "unload-transmitter", unload_part, TRANSMITTER, 1, NEEDS_TRANSMITTER },
	{ "unload-controller", unload_part, CONTROLLER, 1 },
	{ "unload-all", unload_all, 0, 1 },
	{ "load-panel", load_part, PANEL, 8 },
	{ "load-transmitter", load_part, TRANSMITTER, 8, NEEDS_TRANSMITTER },
	{ "load-controller", load_part, CONTROLLER, 8 },
	{ "bring-all-back", bring_all_back, 0, 10 },
	{ }
};
