/* The models that tests name. Those that run on all of them use the table. */
#pragma once

#include "sinks/models/model.h"

extern const struct model model_gp9002a03a, model_gp9002a01a, model_m402sd64ab, model_m202sd16la,
    model_m202md12ba, model_m162sd12aa, model_gp1294ai, model_gp1287ai, model_8md06inkm,
    model_m202md15aj, model_escpos, model_cd5220;
