// SPDX-License-Identifier: GPL-2.0
/* Checks DRM's modes, and keeps the verdicts for debugfs. */

#include <linux/device.h>
#include <linux/seq_file.h>

#include <drm/drm_print.h>

#include "../compat/kernel.h"
#include "mode.h"
#include "status.h"

/**
 * dlvds_status_set_mode() - note the mode that the panel gets
 * @status: the record
 * @mode: NULL if the display is off
 * @limits: for its margins
 */
void dlvds_status_set_mode(struct dlvds_status *status, const struct dlvds_timing *mode,
			   const struct dlvds_limits *limits)
{
	mutex_lock(&status->lock);
	status->refusal_is_old |= status->has_mode;
	status->has_mode = mode;
	if (mode) {
		status->mode = *mode;
		status->limits = *limits;
	}
	mutex_unlock(&status->lock);
}
EXPORT_SYMBOL_GPL(dlvds_status_set_mode);

/**
 * dlvds_status_refuse() - note a refusal
 * @status: the record
 * @dev: who refuses
 * @mode: the mode
 * @reason: why
 *
 * Userspace can ask at will, so the reason goes to the debug log and to debugfs only.
 */
void dlvds_status_refuse(struct dlvds_status *status, struct device *dev,
			 const struct drm_display_mode *mode, const char *reason)
{
	DRM_DEV_DEBUG_KMS(dev, "refuses " DRM_MODE_FMT ": %s\n", DRM_MODE_ARG(mode), reason);

	mutex_lock(&status->lock);
	dlvds_timing_from_mode(&status->refused, mode);
	strscpy(status->reason, reason, sizeof(status->reason));
	status->refusal_is_old = false;
	mutex_unlock(&status->lock);
}
EXPORT_SYMBOL_GPL(dlvds_status_refuse);

static enum drm_mode_status mode_status_of(const struct dlvds_finding *broken)
{
	switch (broken->rule) {
	case DLVDS_RULE_SCAN:
		return broken->value & DLVDS_INTERLACE ? MODE_NO_INTERLACE : MODE_NO_DBLESCAN;
	case DLVDS_RULE_WIDTH:
	case DLVDS_RULE_HEIGHT:
		return MODE_PANEL;
	case DLVDS_RULE_FC:
	case DLVDS_RULE_TRANSMITTER:
		return broken->value < broken->min ? MODE_CLOCK_LOW : MODE_CLOCK_HIGH;
	case DLVDS_RULE_TV:
		return MODE_V_ILLEGAL;
	case DLVDS_RULE_FRAME_RATE:
		return MODE_VSYNC;
	case DLVDS_RULE_LINE_RATE:
		return MODE_HSYNC;
	default:
		return MODE_H_ILLEGAL;
	}
}

/**
 * dlvds_status_mode_valid() - check a mode, and note it if it is refused
 * @status: the record
 * @dev: who checks
 * @limits: the rules
 * @mode: any mode
 *
 * Return: MODE_OK, or DRM's word for the first rule that it breaks.
 */
enum drm_mode_status dlvds_status_mode_valid(struct dlvds_status *status, struct device *dev,
					     const struct dlvds_limits *limits,
					const struct drm_display_mode *mode)
{
	const struct dlvds_finding *broken;
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_verdict verdict;
	struct dlvds_timing timing;

	dlvds_timing_from_mode(&timing, mode);
	broken = dlvds_check(limits, &timing, &verdict);
	if (!broken)
		return MODE_OK;

	dlvds_explain(limits, broken, reason);
	dlvds_status_refuse(status, dev, mode, reason);

	return mode_status_of(broken);
}
EXPORT_SYMBOL_NS_GPL(dlvds_status_mode_valid, DLVDS_INTERNAL);

/**
 * dlvds_status_adjusted_mode_valid() - check the mode that a controller has really set
 * @status: the record
 * @dev: who checks
 * @limits: the rules
 * @crtc_state: its mode has been accepted, and the controller has adjusted that since
 *
 * No PLL is exact. If only its rounding breaks a rule, that is logged and allowed.
 *
 * Return: whether the panel may be lit.
 */
bool dlvds_status_adjusted_mode_valid(struct dlvds_status *status, struct device *dev,
				      const struct dlvds_limits *limits,
				      const struct drm_crtc_state *crtc_state)
{
	const struct drm_display_mode *adjusted = &crtc_state->adjusted_mode;
	char reason[DLVDS_REASON_SIZE];
	struct dlvds_timing timing;

	dlvds_timing_from_mode(&timing, adjusted);
	if (dlvds_is_legal(limits, &timing, reason))
		return true;

	if (dlvds_is_rounding(limits, &timing, crtc_state->mode.clock)) {
		dev_warn_ratelimited(dev, "the display controller rounded %d kHz to %d kHz, just past a limit: %s\n",
				     crtc_state->mode.clock, adjusted->clock, reason);
		return true;
	}

	dlvds_status_refuse(status, dev, adjusted, reason);
	dev_err_ratelimited(dev, "the display controller made the mode illegal, so the light stays off: %s\n",
			    reason);

	return false;
}
EXPORT_SYMBOL_NS_GPL(dlvds_status_adjusted_mode_valid, DLVDS_INTERNAL);

static void print_timing(struct seq_file *out, const char *label, const struct dlvds_timing *t)
{
	seq_printf(out, "%s: %ux%u, %u kHz, total %u x %u\n", label, t->h.active, t->v.active,
		   t->clock_khz, t->h.total, t->v.total);
}

static void print_row(struct seq_file *out, const struct dlvds_words *row)
{
	seq_puts(out, "  ");
	seq_printf(out, DLVDS_FINDING_COLUMNS, row->rule, row->value, row->limit, row->margin);
	seq_putc(out, '\n');
}

static void print_margins(struct seq_file *out, const struct dlvds_status *status)
{
	struct dlvds_verdict verdict;
	struct dlvds_words row;

	dlvds_check(&status->limits, &status->mode, &verdict);
	print_row(out, &(struct dlvds_words){ "rule", "value", "limit", "margin" });
	for (u32 i = 0; i < verdict.count; i++) {
		dlvds_describe(&status->limits, &verdict.findings[i], &row);
		print_row(out, &row);
	}
}

/**
 * dlvds_status_print() - print the mode with its margins, and the last refusal
 * @status: the record
 * @out: a status file
 */
void dlvds_status_print(struct dlvds_status *status, struct seq_file *out)
{
	mutex_lock(&status->lock);
	if (status->has_mode) {
		print_timing(out, "mode", &status->mode);
		print_margins(out, status);
	} else {
		seq_puts(out, "mode: none\n");
	}

	if (status->reason[0]) {
		print_timing(out, "last refused", &status->refused);
		seq_printf(out, "reason: %s\n", status->reason);
		if (status->refusal_is_old)
			seq_puts(out, "since then: a legal mode was shown\n");
	}
	mutex_unlock(&status->lock);
}
EXPORT_SYMBOL_GPL(dlvds_status_print);
