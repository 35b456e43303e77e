#include "tools/sources/sources.h"

bool key_devices_open(struct app *app, struct key_listener listener)
{
    (void)listener;
    return (!option_text(&app->arguments, "keys") && !option_text(&app->arguments, "key-map")) ||
           fail(&app->error, VFD_ERROR_UNSUPPORTED, "--keys: this vfd was built without libevdev");
}
