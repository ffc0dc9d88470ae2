/* SPDX-License-Identifier: GPL-2.0 */
/* Warnings, and the one line in which bad input ends. */
#ifndef DLVDS_TOOL_MESSAGES_H
#define DLVDS_TOOL_MESSAGES_H

#include "memory.h"

enum { EXIT_YES, EXIT_NO, EXIT_BAD_INPUT };

/* A NULL @path and a @line of 0 are left out of the message. */
void say(const char *path, u32 line, char *message);
noreturn void give_up(void);

#define warn_in(path, line, ...)	say(path, line, text_of(__VA_ARGS__))
#define fail_in(...)			(warn_in(__VA_ARGS__), give_up())
#define warn_user(...)			warn_in(NULL, 0, __VA_ARGS__)
#define fail(...)			fail_in(NULL, 0, __VA_ARGS__)

#endif
