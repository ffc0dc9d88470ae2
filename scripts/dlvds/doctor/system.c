// SPDX-License-Identifier: GPL-2.0
/* Reads sysfs, debugfs, the kernel's log and its list of modules. */

#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <sys/utsname.h>

#include "base/compare.h"
#include "doctor.h"

/* The last line end is left out. */
const char *read_system_file(const char *path)
{
	FILE *file = fopen(path, "r");
	char *text = NULL;
	ssize_t length;

	if (!file)
		return NULL;
	length = getdelim(&text, &(size_t){ 0 }, '\0', file);
	fclose(file);
	if (length > 0 && text[length - 1] == '\n')
		text[length - 1] = '\0';
	track_allocation(text);

	return length > 0 ? text : "";
}

bool attribute_is(const char *folder, const char *attribute, const char *value)
{
	return !strcmp(read_text("%s/%s", folder, attribute) ?: "", value);
}

/* The rest of the first line of @text that begins with @start. */
const char *line_after_text(const char *text, const char *start)
{
	for (size_t length = strlen(start); text && *text; text = line_after(text))
		if (!strncmp(text, start, length))
			return text_of("%.*s", (int)strcspn(text + length, "\n"), text + length);

	return NULL;
}

/* The word of the kernel's command line that begins with @start. */
const char *kernel_argument(const char *start)
{
	const char *at = strstr(text_of(" %s", read_text("/proc/cmdline") ?: ""),
				text_of(" %s", start));

	return at ? text_of("%.*s", (int)strcspn(at + 1, " "), at + 1) : NULL;
}

/* The last warning or error of the device in the folder @device, but not one that only sums up. */
const char *last_kernel_message(const char *device)
{
	const char *tag = text_of(" %s: ", basename(device)), *message = NULL;
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[8192];
	ssize_t length;

	while (log >= 0 && ((length = read(log, record, sizeof(record) - 1)) > 0 ||
			    (length && errno == EPIPE))) {
		const char *text;

		record[max(length, 0)] = '\0';
		*strchrnul(record, '\n') = '\0';
		text = strstr(record, tag);
		if (text && atoi(record) % 8 <= 4 &&
		    !(message && contains_one_of(text, WORDS("failed with error", "next modeset"))))
			message = text_of("%s", text + strlen(tag));
	}
	if (log >= 0)
		close(log);

	return message;
}

/* NULL follows the last. */
char **find_paths(const char *pattern)
{
	glob_t found = { };
	char **paths;

	glob(pattern, GLOB_BRACE, NULL, &found);
	paths = allocate(found.gl_pathc + 1, sizeof(*paths));
	for (size_t i = 0; i < found.gl_pathc; i++)
		paths[i] = text_of("%s", found.gl_pathv[i]);
	globfree(&found);

	return paths;
}

/* The first folder that matches @pattern, and whose @link leads to @node. */
const char *find_by_node(const char *pattern, const char *link, struct tree_node node)
{
	const char *wanted = text_of(LIVE_TREE "%s", node_path(node));
	char target[PATH_MAX];

	for (char **folder = find_paths(pattern); node_exists(node) && *folder; folder++)
		if (realpath(text_of("%s/%s", *folder, link), target) && !strcmp(target, wanted))
			return *folder;

	return NULL;
}

/* The buses come first on which a node's own device is; others only borrow its node. */
const char *find_device(struct tree_node node)
{
	return find_by_node("/sys/bus/{platform,amba,i2c,*}/devices/*", "of_node", node);
}

/* @key ends with its equals sign. */
const char *uevent_of(const char *device, const char *key)
{
	return line_after_text(read_text("%s/uevent", device), key);
}

/* The module that udev would load for @device: "" if there is none, and NULL if that is unknown. */
const char *find_module(const char *device)
{
	const char *alias = uevent_of(device, "MODALIAS="), *found = NULL;
	char line[512], pattern[400], name[64];
	struct utsname system;
	FILE *list;

	uname(&system);
	list = alias ? fopen(text_of("/lib/modules/%s/modules.alias", system.release), "r") : NULL;
	if (!list)
		return NULL;

	while (!found && fgets(line, sizeof(line), list))
		if (sscanf(line, "alias %399s %63s", pattern, name) == 2 &&
		    !fnmatch(pattern, alias, 0))
			found = text_of("%s", name);
	fclose(list);

	return found ?: "";
}
