/* SPDX-License-Identifier: GPL-2.0 */
/* Short forms of json-c's calls. */
#ifndef DLVDS_JSON_H
#define DLVDS_JSON_H

#include <json-c/json.h>

#include "base.h"

/* Returns @value. */
static inline struct json_object *add_json(struct json_object *object, const char *name,
					   struct json_object *value)
{
	json_object_object_add(object, name, value);

	return value;
}

#define add_bool(to, name, value)	add_json(to, name, json_object_new_boolean(value))
#define add_integer(to, name, value)	add_json(to, name, json_object_new_int64(value))
#define add_array(to, name)		add_json(to, name, json_object_new_array())

static inline void add_string(struct json_object *object, const char *name, const char *text)
{
	add_json(object, name, text ? json_object_new_string(make_utf8(strdupa(text))) : NULL);
}

static inline struct json_object *append_object(struct json_object *array)
{
	struct json_object *object = json_object_new_object();

	json_object_array_add(array, object);

	return object;
}

/* Ends a report with its verdict, prints it and frees it. */
static inline void print_json(struct json_object *report, bool ok)
{
	add_bool(report, "ok", ok);
	puts(json_object_to_json_string_ext(report, JSON_C_TO_STRING_PRETTY |
					    JSON_C_TO_STRING_SPACED |
					    JSON_C_TO_STRING_NOSLASHESCAPE));
	json_object_put(report);
}

#endif
