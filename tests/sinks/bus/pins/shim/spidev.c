/*
 * spidev on the least helpful controller: no pause that was not asked for, no pauses between the
 * words of a transfer, and no bit order but its own. Messages become edges on the board.
 */
#include <errno.h>
#include <linux/spi/spidev.h>

#include "tests/sinks/bus/pins/shim/devices.h"

enum {
    BUFFER_SIZE = 4096,
    DMA_ALIGNMENT = 128,
    CS_CHANGE_NS = 10000,
};

static struct controller {
    bool has_wires;
    uint8_t mode;
} controller;

void spidev_boot(void)
{
    controller = (struct controller){0};
}

void spidev_take_wires(void)
{
    if (controller.has_wires)
        return;
    controller.has_wires = true;
    host_drive(WIRE_CE0, 1);
    host_drive(WIRE_CLK, 0);
    host_drive(WIRE_MOSI, 0);
}

static uint8_t *buffer_at(uint64_t address)
{
    return (uint8_t *)(uintptr_t)address; /* NOLINT(performance-no-int-to-ptr): spidev's own ABI */
}

static int check_message(const struct spi_ioc_transfer *transfers, size_t count)
{
    size_t out = 0;
    size_t in = 0;
    for (const struct spi_ioc_transfer *at = transfers; at < transfers + count; at++) {
        size_t size = ((size_t)at->len + DMA_ALIGNMENT - 1) / DMA_ALIGNMENT * DMA_ALIGNMENT;
        out += at->tx_buf ? size : 0;
        in += at->rx_buf ? size : 0;
        if ((controller.mode & SPI_3WIRE) && at->tx_buf && at->rx_buf)
            return -EINVAL;
        if (at->len && (at->speed_hz == 0 || at->bits_per_word != 8))
            complain("a transfer relies on the speed or word size that spidev was left with");
    }
    if ((controller.mode & SPI_MODE_3) != SPI_MODE_3)
        complain("a message in SPI mode %d", (int)(controller.mode & SPI_MODE_3));
    return out > BUFFER_SIZE || in > BUFFER_SIZE ? -EMSGSIZE : 0;
}

/* It ends at the last rising edge. */
static void clock_bits(const struct spi_ioc_transfer *transfer, size_t bit_count)
{
    const uint8_t *out = buffer_at(transfer->tx_buf);
    uint8_t *in = buffer_at(transfer->rx_buf);
    bool is_turned = in && (controller.mode & SPI_3WIRE);
    int64_t hz = MAX(transfer->speed_hz, 1);
    int64_t half_ns = (500000000 + hz - 1) / hz;
    for (size_t bit = 0; bit < bit_count; bit++) {
        board_advance(bit ? half_ns : 0);
        if (is_turned)
            host_drive(WIRE_MOSI, FLOATING);
        host_drive(WIRE_CLK, 0);
        if (!is_turned)
            host_drive(WIRE_MOSI, out ? out[bit / 8] >> (7 - bit % 8) & 1 : 0);
        board_advance(half_ns);
        if (in)
            in[bit / 8] = (uint8_t)((bit % 8 ? in[bit / 8] << 1 : 0) |
                                    level_of(is_turned ? WIRE_MOSI : WIRE_MISO));
        host_drive(WIRE_CLK, 1);
    }
}

static void drive_select(int level)
{
    host_drive(WIRE_CE0, level || (controller.mode & SPI_NO_CS));
}

static int run_message(const struct spi_ioc_transfer *transfers, size_t count, bool is_cut_short)
{
    int result = check_message(transfers, count);
    if (result < 0 || count == 0)
        return result;
    host_drive(WIRE_CLK, 1);
    drive_select(0);
    bool stays_selected = false;
    for (size_t i = 0; i < count; i++) {
        const struct spi_ioc_transfer *transfer = &transfers[i];
        board_advance(kernel.spi_transfer_ns);
        if (is_cut_short && i == count / 2) {
            clock_bits(transfer, (size_t)transfer->len * 4);
            break;
        }
        clock_bits(transfer, (size_t)transfer->len * 8);
        result += (int)transfer->len;
        board_advance(transfer->delay_usecs * 1000);
        if (transfer->cs_change && i + 1 == count) {
            stays_selected = true;
        } else if (transfer->cs_change) {
            drive_select(1);
            board_advance(CS_CHANGE_NS);
            drive_select(0);
        }
    }
    drive_select(!stays_selected);
    return result;
}

int spidev_ioctl(unsigned long request, void *argument, bool is_cut_short)
{
    uint8_t *mode = argument;
    if (request == SPI_IOC_RD_MODE) {
        *mode = controller.mode;
        return 0;
    }
    if (request == SPI_IOC_WR_MODE) {
        if (*mode & ~kernel.spi_mode_bits)
            return -EINVAL;
        controller.mode = *mode;
        host_drive(WIRE_CE0, 1);
        return 0;
    }
    if (_IOC_TYPE(request) != SPI_IOC_MAGIC || _IOC_NR(request) != 0 ||
        _IOC_DIR(request) != _IOC_WRITE)
        return -ENOTTY;
    return run_message(argument, _IOC_SIZE(request) / sizeof(struct spi_ioc_transfer),
                       is_cut_short);
}
