// SPDX-License-Identifier: GPL-2.0
/* Pictures, and PNG files through libpng. */

#include <png.h>

#include "compare.h"
#include "files.h"
#include "messages.h"
#include "picture.h"

#define SIGNATURE_SIZE	8

/* The new picture is black. */
struct picture picture_new(u32 width, u32 height)
{
	return (struct picture){ width, height, allocate((size_t)width * height, sizeof(__le32)) };
}

/* Crops, or pads with black. */
void picture_centre(struct picture *picture, u32 width, u32 height)
{
	u32 columns = min(width, picture->width), rows = min(height, picture->height);
	struct picture centred;

	if (width == picture->width && height == picture->height)
		return;

	centred = picture_new(width, height);
	for (u32 y = 0; y < rows; y++)
		memcpy(picture_line(&centred, (height - rows) / 2 + y) + (width - columns) / 2,
		       picture_line(picture, (picture->height - rows) / 2 + y) +
		       (picture->width - columns) / 2, columns * sizeof(__le32));
	*picture = centred;
}

static void read_failed(png_structp png, png_const_charp message)
{
	fail("%s: the PNG is damaged or cut short (%s)", (char *)png_get_error_ptr(png), message);
}

static void write_failed(png_structp png, png_const_charp message)
{
	fail("%s: %m (%s)", (char *)png_get_error_ptr(png), message);
}

/* Warnings are about colour profiles and text, which are not used. */
static void ignore_warning(png_structp png, png_const_charp message)
{
}

static png_infop create_info(png_structp png)
{
	png_infop info = png_create_info_struct(png);

	if (!info)
		out_of_memory();

	return info;
}

static void flatten_on_black(struct picture *picture)
{
	u8 *bgra = (u8 *)picture->pixels;

	for (size_t left = (size_t)picture->width * picture->height; left; left--, bgra += 4) {
		if (bgra[3] != 255)
			for (int i = 0; i < 3; i++)
				bgra[i] = (bgra[i] * bgra[3] + 127) / 255;
		bgra[3] = 0;
	}
}

/* Takes the samples as they are stored: no gamma or profile is applied. */
struct picture picture_load(const char *path)
{
	const char *name = input_name(path);
	FILE *file = open_input(path);
	u8 signature[SIGNATURE_SIZE];
	struct picture picture;
	png_structp png;
	png_infop info;
	u32 width, height;
	int passes;

	if (fread(signature, sizeof(signature), 1, file) != 1 ||
	    png_sig_cmp(signature, 0, sizeof(signature)))
		fail("%s: is no PNG file", name);

	png = png_create_read_struct(PNG_LIBPNG_VER_STRING, (char *)name, read_failed,
				     ignore_warning);
	info = create_info(png);
	png_init_io(png, file);
	png_set_sig_bytes(png, sizeof(signature));
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	png_read_info(png, info);

	width = png_get_image_width(png, info);
	height = png_get_image_height(png, info);
	if (width > LARGEST_SIDE || height > LARGEST_SIDE)
		fail("%s: %ux%u is over %d on a side", name, width, height, LARGEST_SIDE);

	png_set_expand(png);
	png_set_scale_16(png);
	png_set_gray_to_rgb(png);
	png_set_bgr(png);
	png_set_filler(png, 255, PNG_FILLER_AFTER);
	passes = png_set_interlace_handling(png);
	png_read_update_info(png, info);

	picture = picture_new(width, height);
	while (passes--)
		for (u32 y = 0; y < height; y++)
			png_read_row(png, (png_bytep)picture_line(&picture, y), NULL);
	png_read_end(png, NULL);
	png_destroy_read_struct(&png, &info, NULL);
	fclose(file);
	flatten_on_black(&picture);

	return picture;
}

void picture_save(const struct picture *picture, const char *path)
{
	png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, (char *)path, write_failed,
						  ignore_warning);
	png_infop info = create_info(png);
	png_text mark = { PNG_TEXT_COMPRESSION_NONE, PICTURE_MARK_KEY, PICTURE_MARK };
	FILE *file = begin_output(path, WORDS("png"));

	png_init_io(png, file);
	png_set_IHDR(png, info, picture->width, picture->height, 8, PNG_COLOR_TYPE_RGB,
		     PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
	png_set_text(png, info, &mark, 1);
	png_write_info(png, info);
	png_set_bgr(png);
	png_set_filler(png, 0, PNG_FILLER_AFTER);

	for (u32 y = 0; y < picture->height; y++)
		png_write_row(png, (png_const_bytep)picture_line(picture, y));
	png_write_end(png, NULL);
	png_destroy_write_struct(&png, &info);
	finish_output(file);
}
