/* The model table. A new module is a row here, an encoder and an emulator. */
#pragma once

#include "sinks/bus/bus.h"

struct model {
    vfd_model info;
    const struct rom *rom; /* NULL on a graphic module */
    const struct ports *ports;
    const struct encoder_type *encoder;
    const struct emulator_type *emulator;
};

const struct model *model_find(const char *name, vfd_error *error);

static inline bool model_has(const struct model *model, unsigned feature)
{
    return (model->info.features & feature) != 0;
}

/* Fails with "the MODEL has no WHAT". */
bool model_require(const struct model *model, unsigned feature, const char *what, vfd_error *error);
