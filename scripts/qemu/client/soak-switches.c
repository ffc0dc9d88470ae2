// SPDX-License-Identifier: GPL-2.0
/* The soak's side of hardware/switches.c. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "../hardware/switches.h"
#include "soak.h"
#include "sysfs.h"

#define PARAMETERS	"/sys/module/dlvds_test_switches/parameters/"
#define BIT(n)		(1U << (n))
#define LIGHTS		(BIT(SWITCH_BACKLIGHT) | BIT(SWITCH_LIGHT_SUPPLY))
#define FOR_GOOD	1000

/* The text goes to the console, beside the GPIO edges and on their clock. */
void mark(const char *text)
{
	char line[128];

	snprintf(line, sizeof(line), "<4>%s\n", text);
	if (!write_text("/dev/kmsg", line))
		err(1, "/dev/kmsg");
}

static unsigned int read_number(const char *path)
{
	char text[TEXT_SIZE];

	if (!read_text(path, text))
		err(1, "%s", path);

	return strtoul(text, NULL, 10);
}

void wait_for_probes(void)
{
	/* Our bridge is probed again by a work, which must have had the CPU. */
	usleep(2000);
	if (!write_text(PARAMETERS "settle", "1"))
		err(1, PARAMETERS "settle");
}

unsigned int failed_calls(void)
{
	return read_number(PARAMETERS "failures");
}

/* The signal is left to the pin monitor, which ties it to these pins. */
bool pins_are(bool lit)
{
	const unsigned int all = BIT(SWITCH_VCC) | LIGHTS;

	return (read_number(PARAMETERS "levels") & all) == (lit ? all : 0);
}

static void set_failures(const char *path, unsigned int switches, unsigned int times)
{
	char text[TEXT_SIZE];
	int length = 0;

	for (int i = 0; i < SWITCH_COUNT; i++)
		length += sprintf(text + length, i ? ",%u" : "%u", switches & BIT(i) ? times : 0);
	if (!write_text(path, text))
		err(1, "%s", path);
}

void break_switches(bool behind_our_bridge)
{
	static const unsigned int choices[] = {
		BIT(SWITCH_VCC), BIT(SWITCH_SIGNAL), BIT(SWITCH_BACKLIGHT),
		BIT(SWITCH_LIGHT_SUPPLY), LIGHTS, LIGHTS, LIGHTS | BIT(SWITCH_VCC),
	};
	/* The drivers try three times to switch something off. */
	static const unsigned int times[] = { 1, 3, FOR_GOOD };
	unsigned int switches = choices[random() % (sizeof(choices) / sizeof(*choices))];
	unsigned int count = times[random() % (sizeof(times) / sizeof(*times))];
	char text[64];

	snprintf(text, sizeof(text), "switches fail: %#x, %u times", switches, count);
	mark(text);
	set_failures(PARAMETERS "fail_off", switches, count);

	/* Left out: other drivers start their signal even if Vcc has not come on. */
	if (!behind_our_bridge)
		switches &= ~BIT(SWITCH_VCC);
	if (random() % 2)
		set_failures(PARAMETERS "fail_on", switches, count);
}

void mend_switches(void)
{
	set_failures(PARAMETERS "fail_on", 0, 0);
	set_failures(PARAMETERS "fail_off", 0, 0);
}
