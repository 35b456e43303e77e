#include <vfd.h>

#include "config.h"

const char *vfd_version(void)
{
    return PROJECT_VERSION;
}
