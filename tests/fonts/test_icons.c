#include <criterion/criterion.h>
#include <string.h>

#include "fonts/embedded/embedded.h"
#include "fonts/face/face.h"

Test(icons, a_name_is_found_as_people_type_it)
{
    cr_expect_neq(icon_find("shopping_cart"), 0);
    cr_expect_eq(icon_find("Shopping-Cart"), icon_find("shopping_cart"));
    cr_expect_neq(icon_find("3d_rotation"), 0);
    cr_expect_neq(icon_find("lock"), icon_find("lock_open"));
    cr_expect_eq(icon_find("shopping_car"), 0);
    cr_expect_eq(icon_find(""), 0);
    cr_expect_str_eq(icon_name(icon_find("Lock Open")), "lock_open");
    cr_expect_str_eq(icon_nearest_name("shoping_cart"), "shopping_cart");
    cr_expect_null(icon_nearest_name("qqqqqqqq"));
}

Test(icons, every_icon_has_dots_and_keeps_to_its_square)
{
    struct font_library *library = font_library_new();
    int count = 0;
    for (const char *name = embedded_icon_names; *name; name += strlen(name) + 1, count++) {
        int size = 12 + count % 21;
        const struct glyph *glyph = icon_render(library, count + 1, size, true);
        cr_assert_not_null(glyph, "%s", name);
        cr_assert(glyph->width > 0 && glyph->width <= size && glyph->height <= size, "%s", name);
    }
    cr_expect_gt(count, 900);
    font_library_release(library);
}
