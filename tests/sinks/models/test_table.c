#include "tests/sinks/display/rig.h"
#include "tests/support/models.h"

TestSuite(table, .fini = close_display);

Test(table, a_made_up_model_is_there_and_shows_its_last_row)
{
    open_display("test40x4", "");
    show_text("\n\n\nlast", VFD_TEXT_RIGHT);
    cr_expect_eq(rig.glass.cells[3][39].character, 't');
}

Test(table, a_model_past_a_limit_is_refused)
{
    struct model model = model_m402sd64ab;
    model.info.canvas = CANVAS_OF_CELLS(40, 4, 7, 0);
    expect_failure(model_check(&model, &rig.error), VFD_ERROR_ARGUMENT, "differ in size");
    model.layout = LAYOUT_OF_CELLS(40, 4, 7, .marks = 0);
    expect_failure(model_check(&model, &rig.error), VFD_ERROR_LIMIT, "for its protocol");
    model = model_gp1294ai;
    model.info.canvas = CANVAS_OF_DOTS(512, 32, 2);
    model.layout = LAYOUT_OF_DOTS(512, 32, 1, 1);
    expect_failure(model_check(&model, &rig.error), VFD_ERROR_LIMIT, "512 dots across");
}
