// SPDX-License-Identifier: GPL-2.0
/* raw-frame PNG WIDTH HEIGHT: writes the picture, centred, as bare XRGB8888 for the guest. */

#include "base/messages.h"
#include "base/picture.h"

int main(int argc, char **argv)
{
	struct picture picture;

	if (argc != 4)
		fail("usage: raw-frame PNG WIDTH HEIGHT");

	picture = picture_load(argv[1]);
	picture_centre(&picture, strtoul(argv[2], NULL, 10), strtoul(argv[3], NULL, 10));
	fwrite(picture.pixels, picture.width * sizeof(*picture.pixels), picture.height, stdout);
	if (fflush(stdout) || ferror(stdout))
		fail("standard output: %m");

	return EXIT_YES;
}
