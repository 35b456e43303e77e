#include "tests/sinks/bus/pins/hookups.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <string.h>

#define SPI "spi:/dev/spidev0.0"
#define BITBANG "gpio:gpiochip0,clk=11,mosi=10,cs=8"
#define BYTES "gpio:gpiochip0," DATA_8
#define NIBBLES "gpio:gpiochip0," DATA_4

const struct hookup hookups[] = {
    {&model_gp9002a03a, SPI ",dc=25", ",read=on", GP9002_SERIAL, SELECT_ON_CE0},
    {&model_gp9002a03a, SPI ",dc=25,speed=2000000", ",read=on", GP9002_SERIAL, SELECT_ON_CE0},
    {&model_gp9002a03a, SPI ",dc=25,cs=5", ",read=on", GP9002_SERIAL, SELECT_ON_SPARE},
    {&model_gp9002a03a, BITBANG ",dc=25", ",miso=9,read=on", GP9002_SERIAL, SELECT_ON_CE0},
    {&model_gp9002a03a, BYTES ",wr=23,dc=25,cs=8", ",rd=24,read=on", GP9002_PARALLEL,
     SELECT_ON_CE0},
    {&model_gp9002a01a, SPI ",dc=25", ",read=on", GP9002_SERIAL, SELECT_ON_CE0},
    {&model_gp9002a01a, BITBANG ",dc=25,speed=2000000", ",miso=9,read=on", GP9002_SERIAL,
     SELECT_ON_CE0},
    {&model_gp9002a01a, BYTES ",wr=23,dc=25", ",rd=24,read=on", GP9002_PARALLEL, SELECT_TIED_LOW},

    {&model_gp1294ai, SPI, NULL, GP12XX_SERIAL, SELECT_ON_CE0},
    {&model_gp1294ai, SPI ",speed=4000000", NULL, GP12XX_SERIAL, SELECT_ON_CE0},
    {&model_gp1294ai, BITBANG, NULL, GP12XX_SERIAL, SELECT_ON_CE0},
    {&model_gp1294ai, SPI ",enable=4", NULL, GP12XX_SERIAL, SELECT_ON_CE0},
    {&model_gp1287ai, BITBANG ",enable=GPIO4", NULL, GP12XX_SERIAL, SELECT_ON_CE0},
    {&model_gp1287ai, SPI, NULL, GP12XX_SERIAL, SELECT_ON_CE0},
    {&model_gp1287ai, SPI ",cs=5", NULL, GP12XX_SERIAL, SELECT_ON_SPARE},
    {&model_gp1287ai, BITBANG ",speed=4000000", NULL, GP12XX_SERIAL, SELECT_ON_CE0},

    {&model_8md06inkm, SPI, NULL, MD06INKM_SERIAL, SELECT_ON_CE0},
    {&model_8md06inkm, SPI ",cs=5,speed=500000", NULL, MD06INKM_SERIAL, SELECT_ON_SPARE},
    {&model_8md06inkm, BITBANG, NULL, MD06INKM_SERIAL, SELECT_ON_CE0},

    {&model_m162sd12aa, SPI, NULL, M162SD12AA_SERIAL, SELECT_ON_CE0},
    {&model_m162sd12aa, SPI ",cs=5,speed=250000", NULL, M162SD12AA_SERIAL, SELECT_ON_SPARE},
    {&model_m162sd12aa, BITBANG, NULL, M162SD12AA_SERIAL, SELECT_ON_CE0},

    {&model_m202sd16la, SPI, ",read=on", M202SD16LA_SERIAL, SELECT_ON_CE0},
    {&model_m202sd16la, SPI ",speed=2000000", ",read=on", M202SD16LA_SERIAL, SELECT_ON_CE0},
    {&model_m202sd16la, SPI ",cs=5", ",read=on", M202SD16LA_SERIAL, SELECT_ON_SPARE},
    {&model_m202sd16la, BITBANG, ",read=on", M202SD16LA_SERIAL, SELECT_ON_CE0},
    {&model_m202sd16la, BITBANG ",speed=2000000", ",read=on", M202SD16LA_SERIAL, SELECT_ON_CE0},
    {&model_m202sd16la, BYTES ",rs=25,e=24", ",rw=23,read=on", M202SD16LA_MOTOROLA, SELECT_ON_CE0},
    {&model_m202sd16la, NIBBLES ",rs=25,e=24", ",rw=23,read=on", M202SD16LA_MOTOROLA,
     SELECT_ON_CE0},
    {&model_m202sd16la, BYTES ",rs=25,wr=23", ",rd=24,read=on", M202SD16LA_INTEL, SELECT_ON_CE0},
    {&model_m202sd16la, NIBBLES ",rs=25,wr=23", ",rd=24,read=on", M202SD16LA_INTEL, SELECT_ON_CE0},

    {&model_m202md15aj, SPI, ",read=on", M202SD16LA_SERIAL, SELECT_ON_CE0},
    {&model_m202md15aj, BITBANG, ",read=on", M202SD16LA_SERIAL, SELECT_ON_CE0},

    {&model_m402sd64ab, BYTES ",wr=23,busy=27,sel=8", NULL, M402SD64AB_PARALLEL, SELECT_ON_CE0},
    {&model_m402sd64ab, BYTES ",wr=23,busy=27", NULL, M402SD64AB_PARALLEL, SELECT_TIED_LOW},
    {0},
};

static char description[200];

const struct hookup *hookup_for(enum connector connector, const char *prefix)
{
    const struct hookup *hookup = hookups;
    while (hookup->target &&
           (hookup->connector != connector || strncmp(hookup->device, prefix, strlen(prefix)) != 0))
        hookup++;
    cr_assert_not_null(hookup->target);
    return hookup;
}

void plug_in(const struct hookup *hookup)
{
    snprintf(description, sizeof description, "%s on %s", hookup->target->info.name,
             hookup->device);
    kernel_boot();
    far_connect(hookup->connector, hookup->target,
                hookup->select == SELECT_ON_SPARE ? WIRE_SPARE_CS : WIRE_CE0);
    far.has_four_wires = strstr(hookup->device, DATA_4) != NULL;
    far.has_enable_wire = strstr(hookup->device, "enable=") != NULL;
    if (hookup->select == SELECT_TIED_LOW) {
        board_pull(far.select_wire, 0);
        board_advance(1000);
    }
}

const char *plugged_in(void)
{
    return description;
}

void expect_clean_pins(void)
{
    cr_expect_str_empty(board.complaint, "%s: %s", description, board.complaint);
}

void expect_clean_module(void)
{
    expect_clean_pins();
    static const struct transfers end_of_update;
    emulator_run(far.emulator, &end_of_update);
    const char *violation = emulator_take_violation(far.emulator);
    cr_expect_null(violation, "%s: %s", description, violation);
}

void forgive(void)
{
    if (board.has_contention)
        cr_assert_fail("%s: both ends drove a wire", description);
    board.complaint[0] = '\0';
    emulator_take_violation(far.emulator);
}
