/* The digits and signs of numbers, in all the forms that Unicode has for them. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/*
 * The ASCII form of a digit of any script, a sign, a separator or a space. Any other character is
 * itself.
 */
uint32_t plain_figure(uint32_t character);

static inline bool is_ascii_digit(uint32_t character)
{
    return character >= '0' && character <= '9';
}

bool is_currency_sign(uint32_t character);
