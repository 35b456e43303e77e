#include <criterion/criterion.h>

#include "util/words.h"

static const char *const fits[] = {"contain", "cover", "stretch", NULL};

Test(suggest, slips_and_abbreviations_find_their_name)
{
    cr_expect_str_eq(nearest_name("cvoer", fits), "cover");
    cr_expect_str_eq(nearest_name("STRECH", fits), "stretch");
    cr_expect_str_eq(nearest_name("cont", fits), "contain");
    cr_expect_null(nearest_name("zoom", fits));
}

Test(suggest, an_unknown_word_gets_the_nearest_name_or_all_of_them)
{
    vfd_error error;
    int index = 0;
    cr_expect(choose_name("fit", "Cover", fits, &index, &error) && index == 1);
    cr_expect_not(choose_name("fit", "covr", fits, &index, &error));
    cr_expect_str_eq(error.message, "unknown fit 'covr'; did you mean 'cover'?");
    cr_expect_not(choose_name("fit", "zoom", fits, &index, &error));
    cr_expect_str_eq(error.message, "unknown fit 'zoom'; use contain, cover or stretch");
}
