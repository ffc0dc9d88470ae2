// SPDX-License-Identifier: GPL-2.0

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "chain.h"
#include "sysfs.h"

#define PLATFORM	"/sys/bus/platform/drivers/"
#define CORE		"dlvds-core"

static const struct chain chains[] = {
	{ "direct" },
	{ "encoder", { "lvds-dual-encoder", PLATFORM "lvds-dual-encoder", "encoder" },
	  .is_ours = true },
	{ "fsl-ldb", { "fsl-ldb", PLATFORM "fsl-ldb", "57000000.syscon:ldb" } },
	{ "lvds-codec", { "lvds-codec", PLATFORM "lvds-codec", "encoder" } },
	{ "sn65dsi84", { "ti-sn65dsi83", "/sys/bus/i2c/drivers/sn65dsi83", "0-002c" },
	  .attaches_once = true },
	{ }
};

const struct chain *chain_by_name(const char *name)
{
	for (const struct chain *chain = chains; chain->name; chain++)
		if (!strcmp(chain->name, name))
			return chain;

	errx(2, "the soak knows no transmitter called %s", name);
}

static const struct part *part_of(const struct chain *chain, enum role role)
{
	static const struct part panel = { "panel-dual-lvds", PLATFORM "panel-dual-lvds", "panel" };
	static const struct part controller = { "dlvds-sim", PLATFORM "dlvds-sim", "display" };

	if (role == TRANSMITTER)
		return &chain->transmitter;

	return role == PANEL ? &panel : &controller;
}

bool chain_is_bound(const struct chain *chain, enum role role)
{
	const struct part *part = part_of(chain, role);
	char path[PATH_MAX];

	if (!part->module)
		return true;

	snprintf(path, sizeof(path), "%s/%s", part->driver_folder, part->device);

	return !access(path, F_OK);
}

bool chain_is_whole(const struct chain *chain)
{
	for (enum role role = 0; role < ROLE_COUNT; role++)
		if (!chain_is_bound(chain, role))
			return false;

	return true;
}

static bool tell_driver(const struct part *part, const char *file)
{
	char path[PATH_MAX];

	if (!part->module)
		return false;

	snprintf(path, sizeof(path), "%s/%s", part->driver_folder, file);

	return write_text(path, part->device);
}

bool chain_bind(const struct chain *chain, enum role role)
{
	return tell_driver(part_of(chain, role), "bind");
}

bool chain_unbind(const struct chain *chain, enum role role)
{
	return tell_driver(part_of(chain, role), "unbind");
}

/* The kernel spells a module's name with underscores. */
static void kernel_name(const char *module, char name[NAME_MAX])
{
	snprintf(name, NAME_MAX, "%s", module);
	for (char *dash = strchr(name, '-'); dash; dash = strchr(dash, '-'))
		*dash = '_';
}

/* modprobe would take longer than all the rest of the soak. */
static bool load(const char *module)
{
	char name[NAME_MAX], path[PATH_MAX];
	struct utsname system;
	int fd;

	kernel_name(module, name);
	snprintf(path, sizeof(path), "/sys/module/%s", name);
	if (!access(path, F_OK))
		return false;

	uname(&system);
	snprintf(path, sizeof(path), "/lib/modules/%s/%s.ko", system.release, module);
	fd = open(path, O_RDONLY);
	if (fd < 0 || syscall(SYS_finit_module, fd, "", 0))
		err(1, "%s", path);
	close(fd);

	return true;
}

static bool unload(const char *module)
{
	char name[NAME_MAX];

	kernel_name(module, name);

	return !syscall(SYS_delete_module, name, O_NONBLOCK);
}

bool chain_load(const struct chain *chain, enum role role)
{
	const char *module = part_of(chain, role)->module;

	if (role == PANEL || (role == TRANSMITTER && chain->is_ours))
		load(CORE);

	return module && load(module);
}

bool chain_unload(const struct chain *chain, enum role role)
{
	const char *module = part_of(chain, role)->module;

	return module && unload(module);
}

bool unload_core(void)
{
	return unload(CORE);
}
