/* The words of a line. */
#include "tools/serve/lcdproc/board.h"

enum {
    LARGEST_NUMBER = 1000000 /* so that no sum of dots overflows */
};

static char unescape(char letter)
{
    return (char)(letter == 'n' ? '\n' : letter == 'r' ? '\r' : letter == 't' ? '\t' : letter);
}

/* A quote may open within a word, and its close ends the word. Returns the rest, or NULL. */
static char *read_word(char *word)
{
    char *from = word;
    char *to = word;
    char closer = '\0';
    for (; *from && (closer ? *from != closer : *from != ' ' && *from != '\t'); from++) {
        if (*from == '\\' && from[1] == '\0')
            return NULL;
        if (*from == '\\')
            *to++ = unescape(*++from);
        else if (!closer && (*from == '"' || *from == '{'))
            closer = *from == '"' ? '"' : '}';
        else
            *to++ = *from;
    }
    if (closer && *from == '\0')
        return NULL;
    char *rest = *from ? from + 1 : from;
    *to = '\0';
    return rest;
}

int lcd_split(char *line, char *words[LCD_MOST_WORDS])
{
    for (int count = 0; line; count++) {
        line += strspn(line, " \t");
        if (*line == '\0')
            return count;
        if (count == LCD_MOST_WORDS)
            break;
        words[count] = line;
        line = read_word(line);
    }
    return -1;
}

int lcd_number(const char *word)
{
    long number = strtol(word, NULL, 10);
    return (int)CLAMP(number, -LARGEST_NUMBER, LARGEST_NUMBER);
}

int lcd_choice(const char *word, const char *const *names)
{
    for (int i = 0; names[i]; i++) {
        if (strcmp(word, names[i]) == 0)
            return i;
    }
    return -1;
}

int lcd_count_characters(const char *text)
{
    int count = 0;
    for (; *text; text++)
        count += lcd_starts_character(*text);
    return count;
}

const char *lcd_skip_characters(const char *text, int count)
{
    for (; *text && (count > 0 || !lcd_starts_character(*text)); text++)
        count -= lcd_starts_character(*text);
    return text;
}
