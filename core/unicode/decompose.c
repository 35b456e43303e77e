#include "core/unicode/unicode.h"

#include <utf8proc.h>

size_t decompose(uint32_t character, enum decomposition kind, uint32_t parts[MAX_PARTS])
{
    utf8proc_option_t options = UTF8PROC_DECOMPOSE | (kind == COMPATIBLE ? UTF8PROC_COMPAT : 0);
    utf8proc_ssize_t count =
        utf8proc_decompose_char((int32_t)character, (int32_t *)parts, MAX_PARTS, options, NULL);
    return count > 0 && count <= MAX_PARTS ? (size_t)count : 0;
}
