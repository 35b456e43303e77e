/* Any device string is read, or refused in one line. Nothing that it names is opened. */
#include <string.h>

#include "config.h"
#include "sinks/bus/pins/pins.h"
#include "sinks/bus/serial/serial.h"
#include "sinks/display/display.h"
#include "tests/program/fuzz/target.h"

static vfd_error error;

static bool check(bool result)
{
    require(result || (*error.message && !strpbrk(error.message, "\n\r\033")));
    *error.message = '\0';
    return result;
}

static void read_for_each_bus(const struct connection *connection)
{
    const struct model *model = connection->model;
    const struct device *device = &connection->device;
    struct serial_options serial;
    check(check_options(device, connection->type->options, (const char *const[]){NULL}, &error));
    if (check(serial_options_read(&serial, device, model, &error)))
        require(serial.baud >= 1200 && serial.baud <= 9600);
#if HAVE_GPIOD
    struct wiring wiring;
    check(wiring_parse_spi(&wiring, device, model, &error));
    check(wiring_parse_gpio(&wiring, device, model, &error));
#endif
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static struct connection connection;
    char *text = strndup((const char *)data, size);
    char *options = NULL;
    require(asprintf(&options, "trace:/dev/null,%s", text) > 0);
    for (size_t i = 0; vfd_model_at(i); i++) {
        const char *model = vfd_model_at(i)->name;
        if (check(connection_prepare(&connection, model, text, &error)))
            read_for_each_bus(&connection);
        if (i == size % 6 && connection_prepare(&connection, model, options, NULL) &&
            strcmp(connection.device.path, "/dev/null") == 0) {
            vfd_display *display = vfd_display_open(model, options, &error);
            check(display != NULL);
            vfd_display_close(display);
        }
    }
    free(options);
    free(text);
    return 0;
}
