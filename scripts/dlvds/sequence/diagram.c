// SPDX-License-Identifier: GPL-2.0
/* Draws the first cycle's edges, with each step's time against its limits. */

#include "base/datasheet.h"
#include "base/picture.h"
#include "sequence.h"

#define WIDTH		1400
#define LEFT		190
#define TRACES_TOP	84
#define TRACE_PITCH	56
#define TRACE_HEIGHT	32
#define STEPS_TOP	(TRACES_TOP + PIN_COUNT * TRACE_PITCH + 8)
#define STEP_PITCH	54
#define HEIGHT		(STEPS_TOP + DLVDS_STEP_COUNT * STEP_PITCH + 44)

#define PAPER		0xffffff
#define INK		0x000000
#define GUIDE		0xc8c8c8
#define TRACE		0x1050b0
#define KEPT		0x087830
#define BROKEN		0xc00000

struct diagram {
	struct picture picture;
	const struct edge *edges;
	size_t count;
	int x[DIAGRAM_EDGES];
};

void trace_init(struct trace *trace, const struct dlvds_panel_desc *desc, const char *origin)
{
	struct dlvds_range window_us[DLVDS_STEP_COUNT];

	*trace = (struct trace){ .origin = origin };
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++) {
		window_us[step] = dlvds_step_window_us(desc, step);
		trace->step_names[step] = dlvds_step_name(step);
	}
	monitor_init(&trace->monitor, window_us, false);
}

void trace_level(struct trace *trace, s64 now_us, enum pin pin, bool high)
{
	if (trace->monitor.high[pin] != high && trace->edge_count < DIAGRAM_EDGES)
		trace->edges[trace->edge_count++] = (struct edge){ now_us, pin };
	monitor_level(&trace->monitor, now_us, pin, high);
}

/* The gaps range from microseconds to a second, so each is drawn by its logarithm. */
static void place_edges(struct diagram *diagram)
{
	double position[DIAGRAM_EDGES] = {};

	for (size_t i = 1; i < diagram->count; i++)
		position[i] = position[i - 1] + 0.5 +
			      log1p((diagram->edges[i].at_us - diagram->edges[i - 1].at_us) / 1e3);

	for (size_t i = 0; i < diagram->count; i++)
		diagram->x[i] = LEFT + 40 + (i ? position[i] / position[diagram->count - 1] : 0) *
					    (WIDTH - LEFT - 100);
}

static int x_at(const struct diagram *diagram, s64 us)
{
	for (size_t i = 0; i < diagram->count; i++)
		if (diagram->edges[i].at_us >= us)
			return diagram->x[i];

	return WIDTH - 20;
}

/* Time is stretched near each edge, where the ramps are. @next is the first edge after @us. */
static int x_of_sample(const struct diagram *diagram, size_t next, double us)
{
	const double margin_us = 100e3;
	double from_us = next ? diagram->edges[next - 1].at_us :
				diagram->edges[0].at_us - margin_us;
	double to_us = next < diagram->count ? diagram->edges[next].at_us : from_us + margin_us;
	int from = next ? diagram->x[next - 1] : LEFT;
	int to = next < diagram->count ? diagram->x[next] : WIDTH - 22;
	double after, before;

	if (us <= from_us || us >= to_us)
		return us <= from_us ? from : to;

	after = next ? log1p((us - from_us) / 1e3) : (us - from_us) / margin_us;
	before = next < diagram->count ? log1p((to_us - us) / 1e3) : (to_us - us) / margin_us;

	return from + (to - from) * after / (after + before);
}

static void draw_analog(struct diagram *diagram, const struct trace *trace, enum pin pin,
			enum recorded_channel channel)
{
	const struct swing *swing = &trace->swings[channel];
	float least = min(swing->least, 0.0f), span = max(swing->most - least, 1.0f);
	int bottom = TRACES_TOP + pin * TRACE_PITCH + TRACE_HEIGHT, last_x = LEFT, last_y = -1;
	size_t next = 0;

	for_each_sample(sample, trace->samples) {
		int x, y = bottom - (sample->levels[channel] - least) / span * TRACE_HEIGHT;

		while (next < diagram->count && diagram->edges[next].at_us <= sample->at_us)
			next++;
		x = x_of_sample(diagram, next, sample->at_us);
		if (x == WIDTH - 22)
			break;
		if (last_y < 0)
			last_y = y;
		draw_box(&diagram->picture, last_x, last_y, x - last_x, 2, TRACE);
		draw_box(&diagram->picture, x, min(y, last_y), 2, abs(y - last_y) + 2, TRACE);
		last_x = x;
		last_y = y;
	}
	if (last_y >= 0)
		draw_box(&diagram->picture, last_x, last_y, WIDTH - 20 - last_x, 2, TRACE);
	draw_text(&diagram->picture, 20, bottom - 2, 1, INK, text_of("peak %.2f V", swing->most));
}

static void draw_trace(struct diagram *diagram, const struct trace *trace, enum pin pin)
{
	static const char * const names[] = { "Vcc", "LVDS signal", "light supply", "backlight" };
	enum recorded_channel channel = pin >= PIN_LIGHT_SUPPLY ? RECORDED_BACKLIGHT : (int)pin;
	int top = TRACES_TOP + pin * TRACE_PITCH, from = LEFT;
	struct picture *picture = &diagram->picture;
	bool high = trace->started_high[pin];

	draw_text(picture, 20, top + 10, 2, INK, names[pin]);
	if (trace->samples && trace->swings[channel].analog && diagram->count) {
		draw_analog(diagram, trace, pin, channel);
		return;
	}

	for (size_t i = 0; i < diagram->count; i++) {
		if (diagram->edges[i].pin != pin)
			continue;
		draw_box(picture, from, high ? top : top + TRACE_HEIGHT, diagram->x[i] - from, 3,
			 TRACE);
		from = diagram->x[i];
		draw_box(picture, from, top, 3, TRACE_HEIGHT + 3, TRACE);
		high = !high;
	}
	draw_box(picture, from, high ? top : top + TRACE_HEIGHT, WIDTH - 20 - from, 3, TRACE);
}

static void draw_step(struct diagram *diagram, const struct dlvds_panel_desc *desc,
		      const struct trace *trace, enum dlvds_step step)
{
	const struct monitor *monitor = &trace->monitor;
	const struct interval_record *record = &monitor->steps[step];
	int from = x_at(diagram, record->first_from_us), to = x_at(diagram, record->first_to_us);
	u32 colour = record->violations ? BROKEN : KEPT;
	const char *label = text_of("%s: %.2f ms, limit %s%s", trace->step_names[step],
				    (record->first_to_us - record->first_from_us) / 1e3,
				    window_text(monitor->window_us[step]),
				    assumed_if(dlvds_step_is_assumed(desc, step)));
	int top = STEPS_TOP + step * STEP_PITCH, width = text_width(label, 2);
	int left = clamp((from + to - width) / 2, 20, WIDTH - 20 - width);

	draw_box(&diagram->picture, from, top, to - from + 3, 10, colour);
	draw_box(&diagram->picture, left, top + 14, width, 22, PAPER);
	draw_text(&diagram->picture, left, top + 17, 2, colour, label);
}

void save_diagram(const char *path, const struct dlvds_panel_desc *desc, const struct trace *trace)
{
	struct diagram diagram = { picture_new(WIDTH, HEIGHT), trace->edges, trace->edge_count };
	const struct monitor *monitor = &trace->monitor;
	struct picture *picture = &diagram.picture;

	place_edges(&diagram);
	draw_box(picture, 0, 0, WIDTH, HEIGHT, PAPER);
	draw_text(picture, 20, 14, 3, INK, text_of("%s: power sequence", desc->name));
	draw_text(picture, 20, 48, 2, INK, text_of("%s Time is not to scale.", trace->origin));

	for (size_t i = 0; i < diagram.count; i++)
		draw_box(picture, diagram.x[i] + 1, TRACES_TOP, 1, HEIGHT - TRACES_TOP - 50, GUIDE);
	for (enum pin pin = 0; pin < PIN_COUNT; pin++)
		if (pin == PIN_LIGHT_SUPPLY ? monitor->has_light_supply : !trace->not_recorded[pin])
			draw_trace(&diagram, trace, pin);
	for (enum dlvds_step step = 0; step < DLVDS_STEP_COUNT; step++)
		if (monitor->steps[step].count && trace->step_names[step])
			draw_step(&diagram, desc, trace, step);

	draw_text(picture, 20, HEIGHT - 30, 2, monitor->violations ? BROKEN : KEPT,
		  monitor->violations ? monitor->first_violation : "No violation.");
	picture_save(picture, path);
}
