/*
 * png_rows FILE                        only decodes the rows: the least that any reader must do
 * png_rows FILE WIDTH HEIGHT INTERLACE writes an RGB picture of any size in little memory
 */
#include <png.h>
#include <stdlib.h>

static void read_rows(FILE *file)
{
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_read_info(png, info);
    png_bytep row = malloc(png_get_rowbytes(png, info));
    for (png_uint_32 y = 0; y < png_get_image_height(png, info); y++)
        png_read_row(png, row, NULL);
    png_destroy_read_struct(&png, &info, NULL);
    free(row);
}

static void write_rows(FILE *file, long width, long height, int interlace)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png_create_info_struct(png);
    png_init_io(png, file);
    png_set_compression_level(png, 1);
    png_set_filter(png, 0, PNG_FILTER_SUB);
    png_set_IHDR(png, info, width, height, 8, PNG_COLOR_TYPE_RGB, interlace, 0, 0);
    png_write_info(png, info);
    png_bytep row = malloc(3 * width);
    for (long i = 0; i < 3 * width; i++)
        row[i] = (png_byte)(i * 85 / width);
    for (long left = png_set_interlace_handling(png) * height; left > 0; left--)
        png_write_row(png, row);
    png_write_end(png, NULL);
    png_destroy_write_struct(&png, &info);
    free(row);
}

int main(int argc, char **argv)
{
    FILE *file = argc == 2 ? fopen(argv[1], "rb") : argc == 5 ? fopen(argv[1], "wb") : NULL;
    if (!file)
        return 2;
    if (argc == 2)
        read_rows(file);
    else
        write_rows(file, strtol(argv[2], NULL, 10), strtol(argv[3], NULL, 10), argv[4][0] == '1');
    return fclose(file) != 0;
}
