/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_SOAK_H
#define DLVDS_SOAK_H

#include "chain.h"
#include "kms.h"

/* What the last client, or the console, has asked for. */
enum wish { WISH_DARK, WISH_LIT, WISH_UNKNOWN };

struct session {
	const struct chain *chain;
	bool has_console;
	bool may_skip_listing;
	struct drm_mode_modeinfo own_mode;
	struct kms *kms;
	bool client_is_open;
	/* The client's DRM device has lost its controller. */
	bool client_is_stale;
	bool controller_was_bound;
	enum wish wish;
	/* The operations until the failing switches are mended, or 0 if no switch fails. */
	unsigned int fails_for;
};

/* What an operation needs of the set-up. */
enum needs { NEEDS_NOTHING, NEEDS_TRANSMITTER, NEEDS_OUR_BRIDGE, NEEDS_CONSOLE };

struct operation {
	const char *name;
	/* This returns whether the operation took effect. */
	bool (*act)(struct session *session, int argument);
	int argument;
	unsigned int weight;
	enum needs needs;
};

/* soak.c */
void soak(struct kms *kms, const char *transmitter, unsigned int count, unsigned int seed);

/* soak-operations.c. The last operation has no name. */
extern const struct operation operations[];

void light_afresh(struct session *session);
void end_picture(struct session *session);

/* soak-switches.c */
void mark(const char *text);
void wait_for_probes(void);
unsigned int failed_calls(void);
bool pins_are(bool lit);
void break_switches(bool behind_our_bridge);
void mend_switches(void);

#endif
