// SPDX-License-Identifier: GPL-2.0
/* dlvds doctor: why is the panel black? */

#include <sys/utsname.h>

#include "base/json.h"
#include "commands.h"
#include "doctor/doctor.h"

static const char *json;

static void print_text(const struct checkup *checkup, const struct remark *cause)
{
	bool saw_all = checkup->board.ours;

	for_each_remark(step, checkup) {
		printf("  %s %-10s %s\n", coloured(outcome_marks[step->outcome], 4), step->topic,
		       step->text);
		saw_all &= step->outcome != OUTCOME_UNKNOWN;
	}

	if (cause)
		printf("\nCause: %s.\nFix: %s\n", cause->text, cause->fix);
	else if (!saw_all)
		puts("\nNo cause was found, but the steps marked ? were not seen.\n"
		     "The cause may still be in the software.");
	else
		puts("\nNo cause shows in the software. If the panel is black, try a torch:\n"
		     "a faint picture means that only the backlight is off. With no picture,\n"
		     "measure Vcc, and check both clock pairs and lane 2.");
	if (!checkup->sees_debugfs && checkup->tree)
		puts("Refusals, the clock and the sequence show only to root, in debugfs.");
}

static void print_report(const struct checkup *checkup, const struct remark *cause)
{
	struct json_object *report = json_object_new_object(), *steps, *object;
	struct utsname system;

	uname(&system);
	add_string(report, "version", DLVDS_VERSION);
	add_string(report, "commit", built_from_commit);
	add_string(report, "kernel", system.release);
	add_string(report, "model",
		   checkup->tree ? node_string((struct tree_node){ checkup->tree }, "model") :
				   NULL);

	steps = add_array(report, "steps");
	for_each_remark(step, checkup) {
		object = append_object(steps);
		add_string(object, "step", step->topic);
		add_string(object, "outcome", outcome_names[step->outcome]);
		add_string(object, "text", step->text);
	}

	object = add_json(report, "cause", cause ? json_object_new_object() : NULL);
	if (cause) {
		add_string(object, "id", cause->cause);
		add_string(object, "text", cause->text);
		add_string(object, "fix", cause->fix);
	}
	print_json(report, !cause);
}

static int run_doctor(char **arguments)
{
	const struct remark *cause = NULL;
	struct checkup checkup = { };

	run_checkup(&checkup);
	for_each_remark(step, &checkup)
		if (!cause && step->cause)
			cause = step;
	(json ? print_report : print_text)(&checkup, cause);

	return cause ? EXIT_NO : EXIT_YES;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "On the board: say why the panel is black",
	.usage = "[--json]",
	.help = "It follows the chain from the device tree to the backlight, and changes nothing.\n"
		"It sees more as root.\n",
	.flags = {
		{ "json", &json, "output for a bug report" },
	},
	.run = run_doctor,
};
