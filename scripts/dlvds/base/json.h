/* SPDX-License-Identifier: GPL-2.0 */
/* Short forms of json-c's calls. */
#ifndef DLVDS_JSON_H
#define DLVDS_JSON_H

#include <json-c/json.h>

#include "words.h"

static inline void add_string(struct json_object *object, const char *name, const char *text)
{
	char *copy = text ? strdupa(text) : NULL;

	if (copy)
		make_utf8(copy);
	json_object_object_add(object, name, copy ? json_object_new_string(copy) : NULL);
}

static inline void add_bool(struct json_object *object, const char *name, bool value)
{
	json_object_object_add(object, name, json_object_new_boolean(value));
}

static inline void add_integer(struct json_object *object, const char *name, s64 value)
{
	json_object_object_add(object, name, json_object_new_int64(value));
}

static inline struct json_object *add_array(struct json_object *object, const char *name)
{
	struct json_object *array = json_object_new_array();

	json_object_object_add(object, name, array);

	return array;
}

static inline struct json_object *append_object(struct json_object *array)
{
	struct json_object *object = json_object_new_object();

	json_object_array_add(array, object);

	return object;
}

/* Frees @object. */
static inline void print_json(struct json_object *object)
{
	int flags = JSON_C_TO_STRING_PRETTY | JSON_C_TO_STRING_SPACED |
		    JSON_C_TO_STRING_NOSLASHESCAPE;

	puts(json_object_to_json_string_ext(object, flags));
	json_object_put(object);
}

#endif
