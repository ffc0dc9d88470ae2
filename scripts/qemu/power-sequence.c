// SPDX-License-Identifier: GPL-2.0
/*
 * power-sequence PANEL CONSOLE_LOG [DIAGRAM.png]
 *
 * Judges the GPIO edges that the kernel's tracepoint printed to the console.
 * Exits with 1 on any violation, and if the panel was never lit and put out.
 * Between the soak's marks for failing switches, only a signal without Vcc is a violation.
 */

#include "base/files.h"
#include "commands/commands.h"
#include "sequence/sequence.h"

/* The PL061's lines as dts/qemu-virt.dtso wires them. Its first number is a multiple of 8. */
#define GPIO_LINES	8
static const int pin_of_line[GPIO_LINES] = {
	PIN_VCC, PIN_SIGNAL, PIN_BACKLIGHT, -1, PIN_LIGHT_SUPPLY, -1, -1, -1,
};

/* Returns what follows the kernel's timestamp, which the guest's own output may precede. */
static const char *take_timestamp(const char *line, s64 *now_us)
{
	for (; (line = strchr(line, '[')); line++) {
		unsigned int seconds, micros;
		int length = 0;

		if (sscanf(line, "[%u.%6u] %n", &seconds, &micros, &length) == 2 && length) {
			*now_us = seconds * 1000000LL + micros;
			return line + length;
		}
	}

	return "";
}

/* A dead switch can break every time limit, and the backlight's order. Vcc's order must hold. */
static void take_edge_of_failing_board(struct monitor *monitor, s64 now_us, enum pin pin, bool high)
{
	if (monitor->high[pin] == high)
		return;

	monitor->high[pin] = high;
	monitor->changed_us[pin] = now_us;
	if (monitor->high[PIN_SIGNAL] && !monitor->high[PIN_VCC])
		monitor_count(monitor, now_us, "a signal without Vcc, while a switch fails");
}

static void read_line(struct trace *trace, const char *line, s64 *now_us)
{
	struct monitor *monitor = &trace->monitor;
	static bool switches_fail;
	unsigned int gpio, level;
	int pin;

	line = take_timestamp(line, now_us);
	if (strstr(line, "reboot: Restarting system"))
		monitor_check_off_time(monitor, *now_us);
	if (strstr(line, "the bootloader ends here"))
		monitor_forget(monitor);
	if (strstr(line, "switches fail"))
		switches_fail = true;
	if (strstr(line, "switches work again"))
		switches_fail = false;
	if (sscanf(line, "gpio_value: %u set %u", &gpio, &level) != 2)
		return;

	pin = pin_of_line[gpio % GPIO_LINES];
	monitor->has_light_supply |= pin == PIN_LIGHT_SUPPLY;
	if (pin >= 0 && switches_fail)
		take_edge_of_failing_board(monitor, *now_us, pin, level);
	else if (pin >= 0)
		trace_level(trace, *now_us, pin, level);
}

static void read_log(struct trace *trace, const char *path)
{
	FILE *log = open_input(path);
	char *line = NULL;
	s64 now_us = 0;
	size_t size;

	while (getline(&line, &size, log) > 0)
		read_line(trace, line, &now_us);
	monitor_check_deadlines(&trace->monitor, now_us);
	free(line);
	fclose(log);
}

static bool print_table(const struct dlvds_panel_desc *desc, const struct monitor *monitor)
{
	char limits[DLVDS_WINDOW_SIZE];
	bool complete = true;

	printf("%-28s %6s %10s %10s  %-5s %s\n", "step", "times", "least ms", "most ms", "",
	       "limits");
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		const struct interval_record *record = &monitor->steps[step];

		dlvds_window_text(limits, monitor->window_us[step]);
		printf("%-28s %6u %10.3f %10.3f  %-5s %s%s\n", dlvds_step_name(step), record->count,
		       record->shortest_us / 1e3, record->longest_us / 1e3,
		       record->violations ? "FAIL" : record->count ? "ok" : "-", limits,
		       dlvds_step_is_assumed(desc, step) ? " (assumed)" : "");
		complete &= record->count || step == DLVDS_POWER_OFF;
	}

	if (monitor->violations)
		printf("%u violations; the first: %s\n", monitor->violations,
		       monitor->first_violation);
	else
		puts(complete ? "0 violations" : "the log holds no whole power cycle");

	return complete && !monitor->violations;
}

int main(int argc, char **argv)
{
	const struct dlvds_panel_desc *desc;
	struct trace trace;

	if (argc < 3 || argc > 4)
		fail("usage: power-sequence PANEL CONSOLE_LOG [DIAGRAM.png]");

	desc = &parse_panel(argv[1])->desc;
	trace_init(&trace, desc, "GPIO edges seen under QEMU.");
	read_log(&trace, argv[2]);
	if (argv[3])
		save_diagram(argv[3], desc, &trace);

	return print_table(desc, &trace.monitor) ? EXIT_YES : EXIT_NO;
}
