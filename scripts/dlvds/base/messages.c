// SPDX-License-Identifier: GPL-2.0

#include "files.h"
#include "messages.h"
#include "utf8.h"

/* @message may quote the input, and so is made printable. */
void say(const char *path, u32 line, char *message)
{
	if (path && line)
		message = text_of("%s:%u: %s", input_name(path), line, message);
	else if (path)
		message = text_of("%s: %s", input_name(path), message);
	fprintf(stderr, "dlvds: %s\n", make_printable(message));
}

/* The fuzzers have their own give_up(), which goes on to the next input. */
#pragma weak give_up
void give_up(void)
{
	exit(EXIT_BAD_INPUT);
}
