// SPDX-License-Identifier: GPL-2.0
/* The capture file's framing, which Documentation/debugfs.md defines. */

#include <stdlib.h>
#include <sys/stat.h>

#include "capture.h"
#include "panel/desc.h"

#define MAGIC	"DLVDS "

/* Nine digits at most, so that nothing overflows. */
static bool take_field(const char **at, u32 *value, char end)
{
	size_t digits = strspn(*at, "0123456789");

	if (!digits || digits > 9 || (*at)[digits] != end)
		return false;
	*value = strtoul(*at, NULL, 10);
	*at += digits + 1;

	return true;
}

static bool check_size(struct capture *capture)
{
	s64 size = (s64)capture->clocks * capture->lines * DLVDS_RECORD_SIZE, left;
	struct stat status;

	/* A pipe's size shows only as it is read. */
	if (fstat(fileno(capture->file), &status) || !S_ISREG(status.st_mode))
		return true;

	left = status.st_size - ftello(capture->file);

	return left == size ||
	       complain(&capture->problem, 0,
			"the header promises %lld bytes of slots, but %lld follow",
			size, left);
}

bool capture_begin(struct capture *capture, FILE *file)
{
	struct problem *problem = &capture->problem;
	char header[DLVDS_HEADER_SIZE] = "";
	const char *at = header + strlen(MAGIC);
	u32 version;

	capture->file = file;
	capture->next = 0;

	if (!fgets(header, sizeof(header), file) || strncmp(header, MAGIC, strlen(MAGIC)) ||
	    !take_field(&at, &version, ' '))
		return complain(problem, 1, "is no capture: it does not start with \"DLVDS 1\"");
	if (version != 1)
		return complain(problem, 1, "is a capture of version %u; this tool reads version 1",
				version);
	if (strchr(at, '\r'))
		return complain(problem, 1,
				"the header ends in CR LF: the file was copied as text; copy it again as binary");
	if (!take_field(&at, &capture->link_khz, ' ') || !take_field(&at, &capture->clocks, ' ') ||
	    !take_field(&at, &capture->lines, '\n') || !capture->link_khz || !capture->clocks ||
	    !capture->lines)
		return complain(problem, 1,
				"the header needs a link clock in kHz, Th and Tv, all above 0");
	if (capture->clocks > LARGEST_SIDE || capture->lines > LARGEST_SIDE)
		return complain(problem, 1, "%u clocks by %u lines is over %d on a side",
				capture->clocks, capture->lines, LARGEST_SIDE);

	return check_size(capture);
}

bool capture_read_line(struct capture *capture)
{
	size_t size = capture->clocks * DLVDS_RECORD_SIZE;
	u32 line = capture->next++;
	u8 bits = 0;

	if (fread(capture->records, size, 1, capture->file) != 1)
		return complain(&capture->problem, 0, "ends in line %u of %u", line,
				capture->lines);

	for (size_t i = 0; i < size; i++)
		bits |= capture->records[i];
	if (bits & 0x80)
		return complain(&capture->problem, 0,
				"a byte in line %u has bit 7 set, but a lane has only seven slots",
				line);

	return capture->next < capture->lines || getc(capture->file) == EOF ||
	       complain(&capture->problem, 0, "goes on after its last line");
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
	free(records);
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
