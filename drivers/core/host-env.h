/* SPDX-License-Identifier: GPL-2.0 */
/* The few kernel types and helpers that the drivers' shared files use, for the host. */
#ifndef DLVDS_HOST_ENV_H
#define DLVDS_HOST_ENV_H

#include <endian.h>
#include <errno.h>
#include <linux/types.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/param.h>

typedef __u8 u8;
typedef __u32 u32;
typedef __u64 u64;
typedef __s64 s64;

#define U32_MAX			UINT32_MAX
#define S64_MAX			INT64_MAX
#define USEC_PER_MSEC		1000

#define BIT(n)			(1U << (n))
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define DIV_ROUND_UP		howmany
#define min			MIN
#define max			MAX
#define clamp(x, low, high)	min(max(x, low), high)

#define cpu_to_le32		htole32
#define cpu_to_le64		htole64
#define le32_to_cpu		le32toh
#define le64_to_cpu		le64toh
#define be32_to_cpu		be32toh

#define __printf(...)		__attribute__((__gnu_printf_format(__VA_ARGS__)))
#define __gnu_printf_format(...)	format(printf, __VA_ARGS__)

/* These expand to a declaration, since the semicolon after them must end something. */
#define EXPORT_SYMBOL_GPL		EXPORTS_NOTHING
#define MODULE_DEVICE_TABLE		EXPORTS_NOTHING
#define EXPORTS_NOTHING(...)		struct timing_entry

#define div_u64(n, d)		((u64)(n) / (u32)(d))
#define div_s64(n, d)		((s64)(n) / (__s32)(d))
#define div64_u64(n, d)		((u64)(n) / (u64)(d))
#define div64_s64(n, d)		((s64)(n) / (s64)(d))

static inline u64 div_u64_rem(u64 dividend, u32 divisor, u32 *remainder)
{
	*remainder = dividend % divisor;

	return dividend / divisor;
}

struct of_device_id {
	const char *compatible;
	const void *data;
};

enum display_flags {
	DISPLAY_FLAGS_HSYNC_LOW = BIT(0),
	DISPLAY_FLAGS_HSYNC_HIGH = BIT(1),
	DISPLAY_FLAGS_VSYNC_LOW = BIT(2),
	DISPLAY_FLAGS_VSYNC_HIGH = BIT(3),
	DISPLAY_FLAGS_DE_LOW = BIT(4),
	DISPLAY_FLAGS_DE_HIGH = BIT(5),
	DISPLAY_FLAGS_INTERLACED = BIT(6),
	DISPLAY_FLAGS_DOUBLESCAN = BIT(7),
};

struct timing_entry {
	u32 min, typ, max;
};

struct display_timing {
	struct timing_entry pixelclock;
	struct timing_entry hactive, hfront_porch, hsync_len, hback_porch;
	struct timing_entry vactive, vfront_porch, vsync_len, vback_porch;
	enum display_flags flags;
};

#endif
