// SPDX-License-Identifier: GPL-2.0
/* The capture file's framing, which Documentation/debugfs.md defines. */

#include <sys/stat.h>

#include "base/compare.h"
#include "base/datasheet.h"
#include "base/messages.h"
#include "base/pattern.h"
#include "wire.h"

/* A figure has nine digits at most, so that nothing overflows. */
#define FIGURE	" [0-9]{1,9}"

static struct pattern any_header = PATTERN_IN_ANY_CASE("^DLVDS" FIGURE " ");
static struct pattern whole_header = PATTERN_IN_ANY_CASE("^DLVDS" FIGURE FIGURE FIGURE FIGURE "\n");

void capture_begin(struct capture *capture, const char *path, FILE *file)
{
	char header[DLVDS_HEADER_SIZE] = "";
	struct stat status;
	s64 size;

	capture->path = path;
	capture->file = file;
	if (!fgets(header, sizeof(header), file) || !starts_with(header, "DLVDS") ||
	    !matches(&any_header, header))
		fail_in(path, 1, "is no capture: it does not start with \"DLVDS 1\"");
	if (atoi(header + 5) != 1)
		fail_in(path, 1, "is a capture of version %d; this tool reads version 1",
			atoi(header + 5));
	if (strchr(header, '\r'))
		fail_in(path, 1,
			"the header ends in CR LF: the file was copied as text; copy it again as binary");
	if (!matches(&whole_header, header) ||
	    sscanf(header, "DLVDS %*u %u %u %u", &capture->link_khz, &capture->clocks,
		   &capture->lines) != 3 ||
	    !capture->link_khz || !capture->clocks || !capture->lines)
		fail_in(path, 1, "the header needs a link clock in kHz, Th and Tv, all above 0");
	if (capture->clocks > LARGEST_SIDE || capture->lines > LARGEST_SIDE)
		fail_in(path, 1, "%u clocks by %u lines is over %d on a side", capture->clocks,
			capture->lines, LARGEST_SIDE);

	/* A pipe's size shows only as it is read. */
	size = (s64)capture->clocks * capture->lines * DLVDS_RECORD_SIZE;
	if (!fstat(fileno(file), &status) && S_ISREG(status.st_mode) &&
	    status.st_size - ftello(file) != size)
		fail_in(path, 0, "the header promises %lld bytes of slots, but %lld follow", size,
			(s64)(status.st_size - ftello(file)));
}

/* The lines must be read in their order. */
void capture_read_line(struct capture *capture, u32 line)
{
	size_t size = capture->clocks * DLVDS_RECORD_SIZE;
	u8 bits = 0;

	if (fread(capture->records, size, 1, capture->file) != 1)
		fail_in(capture->path, 0, "ends in line %u of %u", line, capture->lines);

	for (size_t i = 0; i < size; i++)
		bits |= capture->records[i];
	if (bits & 0x80)
		fail_in(capture->path, 0,
			"a byte in line %u has bit 7 set, but a lane has only seven slots", line);
	if (line + 1 == capture->lines && getc(capture->file) != EOF)
		fail_in(capture->path, 0, "goes on after its last line");
}

/* @picture has the timing's active size. */
void capture_write(FILE *file, const struct dlvds_wire *wire, const struct dlvds_timing *timing,
		   const struct picture *picture)
{
	size_t clocks = timing->h.total / DLVDS_LINKS;
	__le64 *records = allocate(clocks, sizeof(*records));
	char header[DLVDS_HEADER_SIZE];

	fwrite(header, dlvds_pack_header(timing, header), 1, file);
	for (u32 y = 0; y < timing->v.total; y++) {
		dlvds_pack_line(wire, timing, y,
				(const __le64 *)picture_line(picture, y < picture->height ? y : 0),
				records);
		fwrite(records, sizeof(*records), clocks, file);
	}
}

/* The catalogue's typical blanking and frame rate around a picture of any size; no syncs. */
struct dlvds_timing timing_around(const struct picture *picture)
{
	struct dlvds_timing model, timing = {};
	u32 wider, taller;

	dlvds_desc_typical(dlvds_catalogue[0].data, &model);
	wider = picture->width - model.h.active;
	taller = picture->height - model.v.active;
	timing.h = (struct dlvds_axis){ picture->width, model.h.sync_start + wider,
					model.h.sync_end + wider, model.h.total + wider };
	timing.v = (struct dlvds_axis){ picture->height, model.v.sync_start + taller,
					model.v.sync_end + taller, model.v.total + taller };
	timing.clock_khz = (u64)model.clock_khz * timing.h.total * timing.v.total /
			   (model.h.total * model.v.total);

	return timing;
}
