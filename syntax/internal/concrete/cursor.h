// A lexer interface over text that is all in memory, and is valid UTF-8. It behaves as the runtime's does.

#include "tree_sitter/parser.h"

typedef struct {
  TSLexer lexer; // comes first, since its functions are given only that
  const uint8_t *text;
  uint32_t length;
  uint32_t offset, width; // of the character that is looked at
  uint32_t start, end;    // of the token
} Cursor;

enum { UNMARKED = UINT32_MAX, BYTE_ORDER_MARK = 0xFEFF };

static inline bool continues_character(uint8_t byte) { return (byte & 0xC0) == 0x80; }

static inline void move_to(Cursor *c, uint32_t offset) {
  c->offset = offset;
  c->width = offset < c->length;
  int32_t character = c->width ? c->text[offset] : 0;
  if (character >= 0x80) {
    c->width = character >= 0xF0 ? 4 : character >= 0xE0 ? 3 : 2;
    character &= 0x7F >> c->width;
    for (uint32_t i = 1; i < c->width; i++) character = character << 6 | (c->text[offset + i] & 0x3F);
  }
  c->lexer.lookahead = character;
}

static void advance(TSLexer *lexer, bool skip) {
  Cursor *c = (Cursor *)lexer;
  move_to(c, c->offset + c->width);
  if (skip) c->start = c->offset;
}

static void mark_end(TSLexer *lexer) { ((Cursor *)lexer)->end = ((Cursor *)lexer)->offset; }

static bool is_at_end(const TSLexer *lexer) { return ((const Cursor *)lexer)->width == 0; }

static uint32_t get_column(TSLexer *lexer) {
  const Cursor *c = (Cursor *)lexer;
  uint32_t column = 0;
  for (uint32_t i = c->offset; i > 0 && c->text[i - 1] != '\n'; i--) column += !continues_character(c->text[i - 1]);
  return column;
}

static Cursor new_cursor(const char *text, uint32_t length) {
  return (Cursor){
      .lexer = {.advance = advance, .mark_end = mark_end, .get_column = get_column, .eof = is_at_end},
      .text = (const uint8_t *)text,
      .length = length,
  };
}

static inline TSLexer *begin_token(Cursor *c, uint32_t offset) {
  move_to(c, offset);
  c->start = offset;
  c->end = UNMARKED;
  if (offset == 0 && c->lexer.lookahead == BYTE_ORDER_MARK) advance(&c->lexer, true);
  return &c->lexer;
}

static inline void end_token(Cursor *c) {
  if (c->end == UNMARKED) c->end = c->offset;
  if (c->end < c->start) c->start = c->end;
}
