// SPDX-License-Identifier: GPL-2.0
/*
 * Seeded random operations on the whole chain of drivers. The host's pin monitor judges every
 * edge. This side judges each quiet point: the panel must be lit if, and only if, that was
 * asked for. Only operations that take effect are counted. WITHOUT in the environment names
 * operations to leave out, with commas.
 */

#include <err.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "soak.h"
#include "sysfs.h"

#define STATUS		"/sys/kernel/debug/dlvds/panel/status"
#define FBDEV		"/sys/module/drm_kms_helper/parameters/fbdev_emulation"
#define MOST_OPERATIONS	64
#define MOST_IDLE_DRAWS	1000
/* A run goes on to so many times its count, until each kind of operation has taken effect. */
#define MOST_OVERTIME	10
#define FAIL_SWITCHES	0
#define POLL_US		5000
#define PATIENCE_US	5000000

static bool is_left_out(const char *name)
{
	const char *without = getenv("WITHOUT");
	char list[TEXT_SIZE], word[64];

	snprintf(list, sizeof(list), ",%s,", without ? without : "");
	snprintf(word, sizeof(word), ",%s,", name);

	return strstr(list, word);
}

static bool applies(const struct session *session, const struct operation *operation)
{
	if (is_left_out(operation->name))
		return false;

	switch (operation->needs) {
	case NEEDS_TRANSMITTER:
		return session->chain->transmitter.module;
	case NEEDS_OUR_BRIDGE:
		return session->chain->is_ours;
	case NEEDS_CONSOLE:
		return session->has_console;
	default:
		return true;
	}
}

static const struct operation *draw(const struct session *session)
{
	const struct operation *operation, *drawn = NULL;
	unsigned int weights = 0;

	for (operation = operations; operation->name; operation++) {
		if (!applies(session, operation))
			continue;
		weights += operation->weight;
		if (random() % weights < operation->weight)
			drawn = operation;
	}
	if (!drawn)
		errx(2, "every operation is left out");

	return drawn;
}

static bool shows_own_size(const struct session *session)
{
	char status[TEXT_SIZE], line[64];

	snprintf(line, sizeof(line), "\nmode: %ux%u,", session->own_mode.hdisplay,
		 session->own_mode.vdisplay);

	return read_text(STATUS, status) && strstr(status, line);
}

static void judge_quiet_point(const struct session *session)
{
	bool whole = chain_is_whole(session->chain);
	bool lit = whole && session->wish == WISH_LIT;

	if (whole && session->wish == WISH_UNKNOWN)
		return;

	for (int us = 0; !pins_are(lit) || (lit && !shows_own_size(session)); us += POLL_US) {
		if (us > PATIENCE_US)
			errx(1, "the panel should be %s", lit ? "lit, in its own mode" : "off");
		usleep(POLL_US);
	}
}

/* Once the switches work again, the next modeset must light the panel. */
static void recover(struct session *session)
{
	mend_switches();
	light_afresh(session);
	judge_quiet_point(session);
	end_picture(session);
	judge_quiet_point(session);
	mark("switches work again");
}

/* Returns the name of a kind of operation that has never taken effect, or NULL. */
static const char *find_idle(const struct session *session,
			     const unsigned int effects[MOST_OPERATIONS])
{
	for (int i = 0; operations[i].name; i++)
		if (applies(session, &operations[i]) && !effects[i])
			return operations[i].name;

	return NULL;
}

static void report(const struct session *session, const unsigned int effects[MOST_OPERATIONS],
		   unsigned int done)
{
	const char *idle = find_idle(session, effects);

	for (int i = 0; operations[i].name; i++)
		if (applies(session, &operations[i]))
			printf("took effect: %6u %s\n", effects[i], operations[i].name);
	if (idle)
		errx(1, "%s never took effect: run more operations", idle);
	printf("%u operations\n", done);
}

static void ignore_signal(int number)
{
}

static void start(struct session *session)
{
	const struct sigaction interrupt = { .sa_handler = ignore_signal, .sa_flags = SA_RESTART };
	char fbdev[TEXT_SIZE];

	sigaction(SIGALRM, &interrupt, NULL);
	session->has_console = read_text(FBDEV, fbdev) && fbdev[0] == 'Y';
	session->may_skip_listing = !is_left_out("unlisted-client");
	session->own_mode = session->kms->preferred;
	session->client_is_open = true;
	session->controller_was_bound = true;
	end_picture(session);
}

void soak(struct kms *kms, const char *transmitter, unsigned int count, unsigned int seed)
{
	struct session session = { .chain = chain_by_name(transmitter), .kms = kms };
	unsigned int effects[MOST_OPERATIONS] = { };
	unsigned int failures = 0, done = 0, idle = 0;

	srandom(seed);
	start(&session);

	while (done < count || (done < MOST_OVERTIME * count && find_idle(&session, effects))) {
		const struct operation *operation = draw(&session);
		char line[64];

		snprintf(line, sizeof(line), "operation %u: %s", done + 1, operation->name);
		mark(line);
		if (!operation->act(&session, operation->argument)) {
			if (++idle > MOST_IDLE_DRAWS)
				errx(1, "no operation takes effect any more");
			continue;
		}
		effects[operation - operations]++;
		done++;
		idle = 0;

		if (session.fails_for == 1) {
			session.fails_for = 0;
			effects[FAIL_SWITCHES] += failed_calls() > failures;
			recover(&session);
			failures = failed_calls();
		} else if (session.fails_for) {
			session.fails_for--;
		} else if (random() % 2) {
			/* Otherwise the next operation meets this one's commit while that runs. */
			judge_quiet_point(&session);
		}
	}

	if (session.fails_for) {
		session.fails_for = 0;
		recover(&session);
	}
	end_picture(&session);
	judge_quiet_point(&session);
	report(&session, effects, done);
}
