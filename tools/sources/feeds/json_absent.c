/* In place of json.c, in a build without Jansson. */
#include "tools/sources/feeds/feeds.h"

bool json_check_support(vfd_error *error)
{
    return fail(error, VFD_ERROR_UNSUPPORTED, "--json: this vfd was built without Jansson");
}

bool json_take_line(struct player *player, char *line, vfd_error *error)
{
    (void)player;
    (void)line;
    return json_check_support(error);
}
