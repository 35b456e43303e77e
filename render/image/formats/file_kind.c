/* Telling a user what a file really is, and how to make a picture of it. */
#include "render/image/formats/format.h"

#define BYTES(text) text, sizeof(text) - 1
#define BY_MAGICK(ending) "convert in." ending " out.png"
#define BY_FFMPEG                                                                                  \
    "ffmpeg -re -i FILE -vf fps=10,scale=254:-1 -f image2pipe -c:v pgm - | vfd image -"
#define BY_RSVG "rsvg-convert -o out.png in.svg"

static const struct signature {
    const char *pattern; /* '?' is any byte */
    size_t size;
    const char *kind, *conversion;
} signatures[] = {
    {BYTES("RIFF????WEBP"), "a WebP picture", BY_MAGICK("webp")},
    {BYTES("BM????\0\0\0\0"), "a BMP picture", BY_MAGICK("bmp")},
    {BYTES("II*\0"), "a TIFF picture", BY_MAGICK("tiff")},
    {BYTES("MM\0*"), "a TIFF picture", BY_MAGICK("tiff")},
    {BYTES("????ftyphei"), "a HEIC picture", "heif-convert in.heic out.png"},
    {BYTES("????ftypmif1"), "a HEIF picture", "heif-convert in.heif out.png"},
    {BYTES("????ftypavi"), "an AVIF picture", "avifdec in.avif out.png"},
    {BYTES("\xff\x0a"), "a JPEG XL picture", "djxl in.jxl out.png"},
    {BYTES("\0\0\0\x0cJXL "), "a JPEG XL picture", "djxl in.jxl out.png"},
    {BYTES("\0\0\0\x0cjP  "), "a JPEG 2000 picture", BY_MAGICK("jp2")},
    {BYTES("\0\0\1\0?\0"), "an ICO icon", "convert 'in.ico[0]' out.png"},
    {BYTES("8BPS"), "a Photoshop picture", "convert 'in.psd[0]' out.png"},
    {BYTES("gimp xcf"), "a GIMP picture", "convert in.xcf -flatten out.png"},
    {BYTES("qoif"), "a QOI picture", "ffmpeg -i in.qoi out.png"},
    {BYTES("P7\n"), "a PAM picture", BY_MAGICK("pam")},
    {BYTES("PF\n"), "a PFM picture", BY_MAGICK("pfm")},
    {BYTES("Pf\n"), "a PFM picture", BY_MAGICK("pfm")},
    {BYTES("\x0a\5\1"), "a PCX picture", BY_MAGICK("pcx")},
    {BYTES("DDS |"), "a DDS picture", BY_MAGICK("dds")},
    {BYTES("v/1\1"), "an OpenEXR picture", "ffmpeg -i in.exr out.png"},
    /* TGA has no signature. These are its headers for colour and gray, raw and packed. */
    {BYTES("?\0\2\0\0\0\0"), "a TGA picture", BY_MAGICK("tga")},
    {BYTES("?\0\3\0\0\0\0"), "a TGA picture", BY_MAGICK("tga")},
    {BYTES("?\0\x0a\0\0\0\0"), "a TGA picture", BY_MAGICK("tga")},
    {BYTES("?\0\x0b\0\0\0\0"), "a TGA picture", BY_MAGICK("tga")},
    {BYTES(XPM_START), "an XPM picture", BY_MAGICK("xpm")},
    {BYTES("%PDF-"), "a PDF document", "pdftoppm -png -singlefile in.pdf out"},
    {BYTES("%!PS"), "a PostScript document", "gs -sDEVICE=png16m -dEPSCrop -o out.png in.eps"},
    {BYTES("????ftyp"), "an MP4 or QuickTime video", BY_FFMPEG},
    {BYTES("\x1a\x45\xdf\xa3"), "a Matroska or WebM video", BY_FFMPEG},
    {BYTES("RIFF????AVI "), "an AVI video", BY_FFMPEG},
    {BYTES("\0\0\1\xba"), "an MPEG video", BY_FFMPEG},
    {BYTES("YUV4MPEG"), "a Y4M video", BY_FFMPEG},
    {BYTES("\xff\xfe"), "a text file"},
    {BYTES("\xfe\xff"), "a text file"},
};

static bool matches(const struct signature *signature, const uint8_t *start, size_t size)
{
    if (size < signature->size)
        return false;
    for (size_t i = 0; i < signature->size; i++) {
        if (signature->pattern[i] != '?' && (uint8_t)signature->pattern[i] != start[i])
            return false;
    }
    return true;
}

static bool is_text(const uint8_t *start, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        if (start[i] < ' ' && !is_blank_byte(start[i]))
            return false;
    }
    return true;
}

static struct signature identify(const uint8_t *start, size_t size)
{
    if (!start || size == 0)
        return (struct signature){.kind = "an empty file"};
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (matches(&signatures[i], start, size))
            return signatures[i];
    }
    if (!is_text(start, size))
        return (struct signature){0};
    /* A page may hold a drawing, so look for the page first. */
    if (memmem(start, size, BYTES("<html")))
        return (struct signature){.kind = "a web page"};
    if (memmem(start, size, BYTES("<svg")))
        return (struct signature){.kind = "an SVG drawing", .conversion = BY_RSVG};
    return (struct signature){.kind = "a text file"};
}

bool refuse_file(const uint8_t *start, size_t size, vfd_error *error)
{
    struct signature found = identify(start, size);
    if (found.conversion)
        return fail(error, VFD_ERROR_FORMAT, "this is %s, which has to be converted: %s",
                    found.kind, found.conversion);
    if (found.kind)
        return fail(error, VFD_ERROR_FORMAT, "this is %s, not " KNOWN_FORMATS, found.kind);
    return fail(error, VFD_ERROR_FORMAT, "this is not " KNOWN_FORMATS);
}
