// SPDX-License-Identifier: GPL-2.0
/* Reads sysfs, debugfs, the kernel's log and its list of modules. */

#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "system.h"

const char *read_text(const char *format, ...)
{
	static size_t size;
	static char *text;
	char path[PATH_MAX];
	va_list arguments;
	ssize_t length;
	FILE *file;

	va_start(arguments, format);
	vsnprintf(path, sizeof(path), format, arguments);
	va_end(arguments);

	file = fopen(path, "r");
	if (!file)
		return NULL;
	length = getdelim(&text, &size, '\0', file);
	fclose(file);
	if (length > 0 && text[length - 1] == '\n')
		text[length - 1] = '\0';

	return length > 0 ? text : "";
}

bool attribute_is(const char *folder, const char *attribute, const char *value)
{
	const char *text = read_text("%s/%s", folder, attribute);

	return text && !strcmp(text, value);
}

/* The rest of the first line of @text that begins with @start. */
const char *line_after_text(const char *text, const char *start)
{
	static char rest[256];

	for (; text; text = strchr(text, '\n'), text += !!text) {
		if (!strncmp(text, start, strlen(start))) {
			text += strlen(start);
			snprintf(rest, sizeof(rest), "%.*s", (int)strcspn(text, "\n"), text);
			return rest;
		}
	}

	return NULL;
}

const char *kernel_argument(const char *start)
{
	const char *line = read_text("/proc/cmdline");
	static char word[128];
	int length;

	for (; line && sscanf(line, "%127s%n", word, &length) == 1; line += length)
		if (!strncmp(word, start, strlen(start)))
			return word;

	return NULL;
}

/* The last warning or error of @device, rather than a line that only sums up a failure. */
const char *last_kernel_message(const char *device)
{
	int log = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);
	char record[8192], tag[NAME_MAX + 4];
	static char message[256];
	ssize_t length;

	*message = '\0';
	snprintf(tag, sizeof(tag), " %s: ", device);
	while (log >= 0 &&
	       ((length = read(log, record, sizeof(record) - 1)) > 0 || errno == EPIPE)) {
		const char *text;

		record[max(length, 0)] = '\0';
		*strchrnul(record, '\n') = '\0';
		text = strstr(record, tag);
		if (text && atoi(record) % 8 <= 4 &&
		    !(*message &&
		      (strstr(text, "failed with error") || strstr(text, "next modeset"))))
			snprintf(message, sizeof(message), "%s", text + strlen(tag));
	}
	if (log >= 0)
		close(log);

	return *message ? message : NULL;
}

/* The first folder that matches @pattern, and whose @link leads to @node. */
bool find_by_node(const char *pattern, const char *link, struct tree_node node, char path[PATH_MAX])
{
	char wanted[PATH_MAX], target[PATH_MAX];
	glob_t folders = {};
	bool found = false;

	if (!node_path(node, wanted))
		return false;

	glob(pattern, 0, NULL, &folders);
	for (size_t i = 0; !found && i < folders.gl_pathc; i++) {
		snprintf(path, PATH_MAX, "%s/%s", folders.gl_pathv[i], link);
		found = realpath(path, target) && !strncmp(target, LIVE_TREE, strlen(LIVE_TREE)) &&
			!strcmp(target + strlen(LIVE_TREE), wanted);
		snprintf(path, PATH_MAX, "%s", folders.gl_pathv[i]);
	}
	globfree(&folders);

	return found;
}

/* The buses come first on which a node's own device is; others only borrow its node. */
bool find_device(struct tree_node node, char path[PATH_MAX])
{
	static const char * const buses[] = {
		"/sys/bus/platform/devices/*", "/sys/bus/amba/devices/*", "/sys/bus/i2c/devices/*",
		"/sys/bus/*/devices/*",
	};

	for (size_t i = 0; i < ARRAY_SIZE(buses); i++)
		if (find_by_node(buses[i], "of_node", node, path))
			return true;

	return false;
}

const char *driver_of(const char *device)
{
	return line_after_text(read_text("%s/uevent", device), "DRIVER=");
}

static bool find_alias(const char *path, const char *alias, char name[64])
{
	char line[512], pattern[400];
	bool found = false;
	FILE *list;

	list = fopen(path, "r");
	while (list && !found && fgets(line, sizeof(line), list))
		found = sscanf(line, "alias %399s %63s", pattern, name) == 2 &&
			!fnmatch(pattern, alias, 0);
	if (list)
		fclose(list);

	return found;
}

/* The module that udev would load for @device. A driver that is built in has none. */
enum module_state find_module(const char *device, char name[64])
{
	const char *alias = line_after_text(read_text("%s/uevent", device), "MODALIAS=");
	struct utsname system;
	char path[PATH_MAX];

	uname(&system);
	snprintf(path, sizeof(path), "/lib/modules/%s/modules.alias", system.release);
	if (!alias || access(path, R_OK))
		return MODULE_UNKNOWN;
	if (!find_alias(path, alias, name))
		return MODULE_ABSENT;

	return read_text("/sys/module/%s/initstate", name) ? MODULE_LOADED : MODULE_NOT_LOADED;
}
