/* SPDX-License-Identifier: GPL-2.0 */
#ifndef DLVDS_BASE_H
#define DLVDS_BASE_H

#include <ctype.h>
#include <limits.h>
#include <math.h>
#include <regex.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <unistd.h>

#include "panel/binding.h"

#define for_each_of(item, array, count) \
	for (__auto_type item = (array); (count) && (item) < (array) + (count); (item)++)
#define for_each(item, array)	for_each_of(item, array, ARRAY_SIZE(array))

/* memory.c. All of it lasts until the program ends. New memory is zeroed. */
extern struct memory {
	void **blocks;
	size_t count;
} all_memory;

/* A NUL follows the last byte. */
struct bytes {
	char *data;
	size_t size;
};

void *keep(void *memory);
void *allocate(size_t count, size_t size);
void *copy_of(const void *data, size_t size);
void *grow(void *array, size_t count, size_t size);
__printf(1, 2) char *text_of(const char *format, ...);
FILE *open_bytes(struct bytes *bytes);
struct bytes close_bytes(FILE *out, struct bytes *bytes);

#define append(array, count) \
	(*((array) = grow(array, count, sizeof(*(array))), &(array)[(count)++]))

/* messages.c. Bad input ends in one line and EXIT_BAD_INPUT. A NULL path or line 0 is left out. */
enum { EXIT_YES, EXIT_NO, EXIT_BAD_INPUT };

void say(const char *path, u32 line, char *message);
noreturn void give_up(void);

#define warn_in(path, line, ...)	say(path, line, text_of(__VA_ARGS__))
#define fail_in(...)			(warn_in(__VA_ARGS__), give_up())
#define warn_user(...)			warn_in(NULL, 0, __VA_ARGS__)
#define fail(...)			fail_in(NULL, 0, __VA_ARGS__)

enum outcome { OUTCOME_OK, OUTCOME_UNKNOWN, OUTCOME_WARNING, OUTCOME_FAULT };

struct remark {
	const char *topic;
	enum outcome outcome;
	const char *text;
	/* A fault that doctor finds also has a name that scripts can rely on, and a remedy. */
	const char *cause, *fix;
};

struct remarks {
	struct remark *list;
	size_t count;
};

/* The first are for people, and the second for JSON. */
extern const char * const outcome_marks[], * const outcome_names[];

bool add_remark(struct remarks *remarks, const char *topic, enum outcome outcome, char *text);

/* This adds to the remarks of @owner, and is true only for OUTCOME_OK. */
#define remark(owner, topic, outcome, ...) \
	add_remark(&(owner)->remarks, topic, outcome, text_of(__VA_ARGS__))
#define for_each_remark(item, owner) \
	for_each_of(item, (owner)->remarks.list, (owner)->remarks.count)

/* words.c */
char *make_utf8(char *text);
char *make_printable(char *text);
size_t spelling_distance(const char *typed, const char *known);
const regmatch_t *matches(const char *text, const char *pattern);
const char *coloured(const char *verdict, int width);

/* Each text lasts to the end of its block. */
#define window_text(...)	dlvds_window_text((char[DLVDS_WINDOW_SIZE]) { }, __VA_ARGS__)
#define ms_text(us)		dlvds_decimal((char[DLVDS_NUMBER_SIZE]) { }, (us) * 1000)

static inline const char *assumed_if(bool assumed)
{
	return assumed ? " (assumed)" : "";
}

/* files.c. The path "-" is standard input or output. */
const char *input_name(const char *path);
FILE *open_input(const char *path);
struct bytes read_small_file(const char *path);
FILE *begin_output(const char *path, const char *suffixes);
void finish_output(FILE *file);

/* Each PNG that the tool writes has this mark. Any other that it replaces is kept as NAME~. */
#define PICTURE_MARK_KEY	"Software"
#define PICTURE_MARK		"dlvds"

/* program.c */
struct run {
	bool ok, missing;
	/* Why the program did not run to its end, or NULL. */
	const char *trouble;
	struct bytes output, errors;
};

struct run run_program(const char * const *arguments, const char *package, const char *folder,
		       struct bytes input);

/* The build makes these. Each list ends with a file that has no name. */
extern const struct built_in_file {
	const char *name, *text;
} built_in_boards[], built_in_includes[];
extern const u8 mainline_panels_dtb[];
extern const size_t mainline_panels_size;
/* This is empty unless the source was a git checkout. */
extern const char built_from_commit[];

static inline const struct dlvds_panel_desc *find_in_catalogue(const char *compatible)
{
	const struct of_device_id *id = dlvds_catalogue;

	while (id->data && strcmp(id->compatible, compatible))
		id++;

	return id->data;
}

static inline bool is_in_catalogue(const struct dlvds_panel_desc *desc)
{
	return find_in_catalogue(desc->compatible);
}

#endif
