// SPDX-License-Identifier: GPL-2.0
/*
 * Finds each channel's two levels as an oscilloscope does, from the time that it spends at
 * each voltage. So noise, overshoot and ramps do not move them.
 */

#include "sequence.h"

#define BINS		4096
/* Assumed: a smaller swing is noise, and a steady level above HIGH_VOLTS means on. */
#define LEAST_SWING	0.3f
#define HIGH_VOLTS	0.6f
/* The share of the time, at either extreme, that may be spikes. */
#define SPIKES		0.001
/* A channel that spends this share in the middle third of its swing has one level only. */
#define MIDDLE_SHARE	0.1

/* The time at each voltage. After accumulate(), a share is that of its bin and all below. */
struct histogram {
	float least, bins_per_volt;
	double share[BINS];
};

static size_t bin_of(const struct histogram *histogram, float volts)
{
	return clamp((volts - histogram->least) * histogram->bins_per_volt, 0.0f, BINS - 1.0f);
}

static void accumulate(struct histogram *histogram)
{
	for (size_t i = 1; i < BINS; i++)
		histogram->share[i] += histogram->share[i - 1];
	for (size_t i = 0; i < BINS; i++)
		histogram->share[i] /= histogram->share[BINS - 1];
}

static double share_below(const struct histogram *histogram, float volts)
{
	return histogram->share[bin_of(histogram, volts)];
}

static float quantile(const struct histogram *histogram, double share)
{
	size_t bin = 0;

	while (bin < BINS - 1 && histogram->share[bin] < share)
		bin++;

	return histogram->least + (bin + 0.5f) / histogram->bins_per_volt;
}

/* Each level is the median of its side of @middle. */
static bool split_at(const struct histogram *histogram, float middle, struct swing *swing)
{
	double low = middle > histogram->least ? share_below(histogram, middle) : 0, high = 1 - low;
	float third;

	swing->base = quantile(histogram, low / 2);
	swing->top = min(quantile(histogram, low + high / 2), swing->most);
	/* Gaussian noise keeps within six times the span of its middle half. */
	swing->noise = 6 * (quantile(histogram, low + high * 0.75) -
			    quantile(histogram, low + high * 0.25));
	third = (swing->top - swing->base) / 3;

	return 3 * third >= LEAST_SWING &&
	       share_below(histogram, swing->top - third) -
	       share_below(histogram, swing->base + third) < MIDDLE_SHARE;
}

static double share_beyond(const struct histogram *histogram, float volts)
{
	return 1 - share_below(histogram, volts) + share_below(histogram, -volts);
}

/* Noise lies around 0 V too, but a clock spends far longer near its peaks than on the way. */
static bool is_differential(const struct histogram *histogram, float low, float high)
{
	float peak = min(-low, high);
	double near_peaks = share_beyond(histogram, 0.6f * peak);

	return high - low >= LEAST_SWING && peak > max(-low, high) / 2 &&
	       near_peaks > 2 * (share_beyond(histogram, 0.3f * peak) - near_peaks);
}

static void find_levels(const struct histogram *histogram, bool is_supply, bool is_signal,
			struct swing *swing)
{
	float low = quantile(histogram, SPIKES), high = quantile(histogram, 1 - SPIKES);

	if (is_supply) {
		split_at(histogram, (high > HIGH_VOLTS ? high : swing->most) / 2, swing);
		swing->base = 0;
		if (swing->top < HIGH_VOLTS)
			swing->top = MOST_VOLTS;
	} else if (is_signal && is_differential(histogram, low, high)) {
		swing->differential = true;
		swing->base = 0;
		swing->top = min(-low, high);
	} else if (!split_at(histogram, (low + high) / 2, swing) &&
		   !split_at(histogram, (swing->least + swing->most) / 2, swing)) {
		bool on = quantile(histogram, 0.5) > HIGH_VOLTS;

		swing->base = on ? -3 * MOST_VOLTS : 0;
		swing->top = on ? 0 : 3 * MOST_VOLTS;
	}
}

static void find_extremes(struct samples *samples, struct swing *swings)
{
	for_each_channel(i)
		swings[i] = (struct swing){ .least = MOST_VOLTS, .most = -MOST_VOLTS, .top = 1 };

	for_each_sample(sample, samples) {
		for_each_channel(i) {
			float level = sample->levels[i];

			swings[i].analog |= level != 0 && level != 1;
			swings[i].least = min(swings[i].least, level);
			swings[i].most = max(swings[i].most, level);
		}
	}
}

static void add_time(struct histogram *histograms, const struct sample *sample, double until_us)
{
	for_each_channel(i)
		histograms[i].share[bin_of(&histograms[i], sample->levels[i])] +=
			max(until_us - sample->at_us, 0.000001);
}

/* A supply is measured from 0 V. A channel that never changes gets a swing that keeps it so. */
void measure_swings(struct recording *recording, bool vcc_is_supply, struct swing *swings)
{
	struct histogram *histograms = allocate(RECORDED_CHANNELS, sizeof(*histograms));
	struct sample held = *first_sample(&recording->samples);

	find_extremes(&recording->samples, swings);
	for_each_channel(i) {
		histograms[i].least = swings[i].least;
		histograms[i].bins_per_volt = BINS / max(swings[i].most - swings[i].least, 0.001f);
	}

	for_each_sample(sample, &recording->samples) {
		add_time(histograms, &held, sample->at_us);
		held = *sample;
	}
	add_time(histograms, &held, recording->end_us + held.gap_us);

	for_each_channel(i) {
		accumulate(&histograms[i]);
		if (swings[i].analog)
			find_levels(&histograms[i], i == RECORDED_VCC && vcc_is_supply,
				    i == RECORDED_SIGNAL, &swings[i]);
	}
}
