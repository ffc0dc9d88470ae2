// SPDX-License-Identifier: GPL-2.0
/* Prints a report as one JSON object. json-c writes each value, and only the frame is ours. */

#include "base/memory.h"
#include "base/utf8.h"
#include "json.h"

#define ON_ONE_LINE	(JSON_C_TO_STRING_SPACED | JSON_C_TO_STRING_NOSLASHESCAPE)

static bool has_member, in_array, has_element;

struct json_object *json_string(const char *text)
{
	struct json_object *string;
	char *copy;

	if (!text)
		return NULL;

	/* text_of() would keep every string of a long report to the end. */
	copy = strdup(text);
	if (!copy)
		out_of_memory();
	string = json_object_new_string(make_utf8(copy));
	free(copy);

	return string;
}

static void print_value(struct json_object *value)
{
	const char *text = json_object_to_json_string_ext(value, ON_ONE_LINE);

	if (!text)
		out_of_memory();
	fputs(text, stdout);
	json_object_put(value);
}

static void begin_member(const char *name)
{
	if (in_array)
		fputs(has_element ? "\n  ]" : "]", stdout);
	printf("%s\n  \"%s\": ", has_member ? "," : "{", name);
	has_member = true;
	in_array = false;
}

void print_member(const char *name, struct json_object *value)
{
	begin_member(name);
	print_value(value);
}

void begin_array(const char *name)
{
	begin_member(name);
	putchar('[');
	in_array = true;
	has_element = false;
}

void print_element(struct json_object *value)
{
	fputs(has_element ? ",\n    " : "\n    ", stdout);
	print_value(value);
	has_element = true;
}

void end_report(bool ok)
{
	print_member("ok", json_object_new_boolean(ok));
	puts("\n}");
}
