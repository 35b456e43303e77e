#include "config.h"
#include "util/base.h"

const char *vfd_version(void)
{
    return PROJECT_VERSION;
}
