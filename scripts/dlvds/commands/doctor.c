// SPDX-License-Identifier: GPL-2.0
/* dlvds doctor: why is the panel black? */

#include <sys/utsname.h>

#include "base/built-in.h"
#include "base/colour.h"
#include "base/messages.h"
#include "commands.h"
#include "doctor/doctor.h"
#include "json.h"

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
		printf("\nNo cause shows in the software. If the panel is black, try a torch:\n"
		       "a faint picture means that only the backlight is off. With no picture,\n"
		       "measure Vcc, and check %s and lane 2.\n",
		       checkup->board.desc.one_link ? "the clock pair" : "both clock pairs");
	if (!checkup->sees_debugfs && checkup->tree)
		puts("Refusals, the clock and the sequence show only to root, in debugfs.");
}

static void print_report(const struct checkup *checkup, const struct remark *cause)
{
	const struct tree_node root = { checkup->tree };
	struct json_object *object = NULL;
	struct utsname system;

	uname(&system);
	print_member("version", json_string(DLVDS_VERSION));
	print_member("commit", json_string(built_from_commit));
	print_member("kernel", json_string(system.release));
	print_member("model", root.tree ? json_string(node_string(root, "model")) : NULL);

	begin_array("steps");
	for_each_remark(step, checkup) {
		struct json_object *element = json_object_new_object();

		add_string(element, "step", step->topic);
		add_string(element, "outcome", outcome_names[step->outcome]);
		add_string(element, "text", step->text);
		print_element(element);
	}

	if (cause) {
		object = json_object_new_object();
		add_string(object, "id", cause->cause);
		add_string(object, "text", cause->text);
		add_string(object, "fix", cause->fix);
	}
	print_member("cause", object);
	end_report(!cause);
}

static int run_doctor(char **arguments)
{
	const struct remark *cause = NULL;
	struct checkup checkup = { };

	run_checkup(&checkup);
	for_each_remark(step, &checkup)
		if (!cause && step->cause)
			cause = step;
	if (json)
		print_report(&checkup, cause);
	else
		print_text(&checkup, cause);

	return cause ? EXIT_NO : EXIT_YES;
}

const struct command doctor_command = {
	.name = "doctor",
	.summary = "On the board: say why the panel is black",
	.usage = "[--json]",
	.help = "It follows the chain from the device tree to the backlight, and changes nothing.\n"
		"It sees more as root.\n",
	.flags = {
		{ "json", NULL, &json, "output for a bug report" },
	},
	.run = run_doctor,
};
