// SPDX-License-Identifier: GPL-2.0
/* kms-client VERB...: runs in the guest, and does what modetest cannot. */

#include <err.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "kms.h"
#include "soak.h"

static struct kms kms;

static unsigned int number(const char *text)
{
	return strtoul(text, NULL, 10);
}

static double cpu_seconds(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);

	return now.tv_sec + now.tv_nsec / 1e9;
}

static void load(char **arguments)
{
	FILE *file = fopen(arguments[0], "rb");

	for (int y = 0; y < kms.preferred.vdisplay; y++)
		if (!file ||
		    fread(kms.pixels + y * kms.pitch, kms.preferred.hdisplay * 4, 1, file) != 1)
			err(1, "%s", arguments[0]);
	fclose(file);
}

static void switch_on(char **arguments)
{
	FILE *log = fopen("/dev/kmsg", "w");

	/* On the console, beside the GPIO edges and on their clock. */
	if (!log || fputs("<4>commit\n", log) < 0 || fclose(log))
		err(1, "/dev/kmsg");
	if (!kms_set(&kms, &kms.preferred))
		errx(1, "the preferred mode was refused");
}

static void switch_off(char **arguments)
{
	if (!kms_set(&kms, NULL))
		errx(1, "switching off was refused");
}

static void refuse(char **arguments)
{
	struct drm_mode_modeinfo mode = kms_mode(&kms, number(arguments[0]), number(arguments[1]),
						 number(arguments[2]));

	if (kms_test(&kms, &mode) || kms_set(&kms, &mode))
		errx(1, "an illegal mode was accepted");
}

static void flips(char **arguments)
{
	unsigned int count = number(arguments[0]);
	double start = cpu_seconds();

	for (unsigned int i = 0; i < count; i++)
		kms_flip(&kms);
	printf("flip: %.3f us\n", (cpu_seconds() - start) * 1e6 / count);
}

/* From @low to @high; one time in four, within 2 of one of the panel's limits. */
static __u32 around(const __u32 span[4])
{
	__u32 low = span[0], least = span[1], most = span[2], high = span[3];

	if (random() % 4)
		return low + random() % (high - low);

	return (random() % 2 ? least : most) + random() % 5 - 2;
}

/* sweep() tells these two panels apart by their heights. */
static const struct spans {
	__u32 clock_khz[4], htotal[4], vtotal[4];
} m170e4_spans = {
	{ 70000, 80000, 135000, 145000 }, { 1290, 1308, 1920, 2040 }, { 1025, 1027, 1274, 1325 },
}, g101ice_spans = {
	{ 56000, 60400, 74700, 79000 }, { 1330, 1362, 1480, 1510 }, { 803, 810, 840, 848 },
};

static void sweep(char **arguments)
{
	bool (*offer)(struct kms *kms, const struct drm_mode_modeinfo *mode) = kms_test;
	const struct spans *spans = kms.preferred.vdisplay == 800 ? &g101ice_spans : &m170e4_spans;

	if (!strcmp(arguments[0], "commit"))
		offer = kms_commit;
	else if (!strcmp(arguments[0], "legacy"))
		offer = kms_set;

	srandom(1);
	for (unsigned int i = number(arguments[1]); i; i--) {
		__u32 clock_khz = around(spans->clock_khz);
		__u32 htotal = around(spans->htotal);
		__u32 vtotal = around(spans->vtotal);
		struct drm_mode_modeinfo mode = kms_mode(&kms, clock_khz, htotal, vtotal);

		printf("%s %u %u %u\n", offer(&kms, &mode) ? "accepted" : "refused", clock_khz,
		       htotal, vtotal);
	}
}

static void overlay(char **arguments)
{
	kms_show_overlay(&kms);
}

static void vblanks(char **arguments)
{
	__u64 last_us = kms_wait_vblank_us(&kms);

	for (unsigned int i = number(arguments[0]); i; i--) {
		__u64 now_us = kms_wait_vblank_us(&kms);

		printf("%llu\n", now_us - last_us);
		last_us = now_us;
	}
}

static void run(char **arguments)
{
	fflush(stdout);
	if (system(arguments[0]))
		errx(1, "failed: %s", arguments[0]);
}

static void realtime(char **arguments)
{
	const struct sched_param lowest = { .sched_priority = 1 };

	if (sched_setscheduler(0, SCHED_FIFO, &lowest))
		err(1, "sched_setscheduler");
}

static void run_soak(char **arguments)
{
	soak(&kms, arguments[0], number(arguments[1]), number(arguments[2]));
}

static const struct verb {
	const char *name;
	int argument_count;
	void (*act)(char **arguments);
} verbs[] = {
	{ "load", 1, load },		/* a file of bare XRGB8888 */
	{ "on", 0, switch_on },
	{ "off", 0, switch_off },
	{ "refuse", 3, refuse },	/* clock in kHz, htotal, vtotal */
	{ "flips", 1, flips },		/* count */
	{ "sweep", 2, sweep },		/* test, commit or legacy; count */
	{ "realtime", 0, realtime },
	{ "overlay", 0, overlay },
	{ "vblanks", 1, vblanks },	/* count; prints each interval in us */
	{ "run", 1, run },		/* a shell command */
	{ "soak", 3, run_soak },	/* transmitter, count, seed; comes last */
	{ }
};

int main(int argc, char **argv)
{
	kms_open(&kms, NULL);

	for (int i = 1; i < argc; i++) {
		const struct verb *verb = verbs;

		while (verb->name && strcmp(verb->name, argv[i]))
			verb++;
		if (!verb->name || i + verb->argument_count >= argc)
			errx(2, "cannot make sense of \"%s\"", argv[i]);
		verb->act(argv + i + 1);
		i += verb->argument_count;
	}

	return 0;
}
