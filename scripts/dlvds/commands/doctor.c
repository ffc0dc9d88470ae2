// SPDX-License-Identifier: GPL-2.0
/* dlvds doctor: why is the panel black? */

#include <stdlib.h>
#include <sys/utsname.h>

#include "base/built-in.h"
#include "base/json.h"
#include "doctor/checkup.h"
#include "commands.h"

static void print_text(const struct checkup *checkup, const struct step *cause)
{
	bool saw_all = checkup->board.ours;

	for (const struct step *step = checkup->steps; step < checkup->steps + checkup->step_count;
	     step++) {
		printf("  %s %-10s %s\n", coloured(outcome_mark(step->outcome), 4), step->name,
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

static void print_report(const struct checkup *checkup, const struct step *cause)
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
	for (size_t i = 0; i < checkup->step_count; i++) {
		object = append_object(steps);
		add_string(object, "step", checkup->steps[i].name);
		add_string(object, "outcome", outcome_name(checkup->steps[i].outcome));
		add_string(object, "text", checkup->steps[i].text);
	}

	object = cause ? json_object_new_object() : NULL;
	json_object_object_add(report, "cause", object);
	if (cause) {
		add_string(object, "id", cause->cause);
		add_string(object, "text", cause->text);
		add_string(object, "fix", cause->fix);
	}
	add_bool(report, "ok", !cause);
	print_json(report);
}

static int run_doctor(int argc, char **argv)
{
	static const struct option options[] = { { "json", no_argument, NULL, 'j' }, { } };
	const struct step *cause = NULL;
	static struct checkup checkup;
	bool json = false;

	while (next_option(&doctor_command, argc, argv, options) != -1)
		json = true;
	expect_arguments(&doctor_command, argc - optind, 0, 0);

	run_checkup(&checkup);
	for (size_t i = checkup.step_count; i--;)
		if (checkup.steps[i].cause)
			cause = &checkup.steps[i];

	(json ? print_report : print_text)(&checkup, cause);
	free_tree(checkup.tree);

	return cause ? EXIT_NO : EXIT_YES;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "On the board: say why the panel is black",
	.usage = "[--json]",
	.help = "It follows the chain from the device tree to the backlight, and changes nothing.\n"
		"It sees more as root.\n"
		"  --json   output for a bug report\n",
	.run = run_doctor,
};
