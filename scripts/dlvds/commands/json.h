/* SPDX-License-Identifier: GPL-2.0 */
/* Prints a report as one JSON object, piece by piece, so that it need not fit in memory. */
#ifndef DLVDS_TOOL_JSON_H
#define DLVDS_TOOL_JSON_H

#include <json-c/json.h>

#include "base/base.h"

/* A NULL @text gives JSON's null, which json-c has as NULL. */
struct json_object *json_string(const char *text);

#define add_string(to, name, text)	json_object_object_add(to, name, json_string(text))
#define add_bool(to, name, value) \
	json_object_object_add(to, name, json_object_new_boolean(value))
#define add_integer(to, name, value) \
	json_object_object_add(to, name, json_object_new_int64(value))

/* Both free @value. An array takes elements until the next member begins. */
void print_member(const char *name, struct json_object *value);
void print_element(struct json_object *value);
void begin_array(const char *name);
void end_report(bool ok);

#endif
