/* SPDX-License-Identifier: GPL-2.0 */
/* The devices from the display controller to the panel, and their modules. */
#ifndef DLVDS_CHAIN_H
#define DLVDS_CHAIN_H

#include <stdbool.h>

/* Each needs the one before it. */
enum role { PANEL, TRANSMITTER, CONTROLLER, ROLE_COUNT };

struct part {
	const char *module;
	const char *driver_folder;
	const char *device;
};

struct chain {
	const char *name;
	/* transmitter.module is NULL if the controller calls the panel itself. */
	struct part transmitter;
	bool is_ours;
	/* The transmitter's driver crashes if a second controller attaches. */
	bool attaches_once;
};

const struct chain *chain_by_name(const char *name);
bool chain_is_bound(const struct chain *chain, enum role role);
bool chain_is_whole(const struct chain *chain);

/* Each returns whether it changed anything. */
bool chain_bind(const struct chain *chain, enum role role);
bool chain_unbind(const struct chain *chain, enum role role);
bool chain_load(const struct chain *chain, enum role role);
bool chain_unload(const struct chain *chain, enum role role);
bool unload_core(void);

#endif
