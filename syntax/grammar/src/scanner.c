// The layout scanner of Sorrel. It turns indentation into empty tokens that open,
// separate and close blocks, and reads the tokens that can span lines.
//
// The Report closes an implicit block wherever the next token would otherwise be
// an error. Here the parser says which tokens it can take, and `ends_block` lists
// those that can follow a block.

#include "tree_sitter/parser.h"
#include "unicode_symbols.h"

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

// In the order of `externals` in grammar.js.
enum Token {
  LAYOUT_OPEN,
  LAYOUT_SEMICOLON,
  LAYOUT_CLOSE,
  OPEN_BRACE,
  CLOSE_BRACE,
  LEADING_MARK,
  ARGUMENT_MARK,
  SELECTOR_HASH,
  FIELD_MARK,
  TYPE_AT,
  PATTERN,
  STRING,
  COMMENT,
  SPACE, // has no meaning; a change of state is kept only along with a token
  WHERE,
  IN,
  BAR,
  COMMA,
  ARROW,
  CONDITION,
  AFTER_DO,
  UNFINISHED,
  TOO_DEEP, // valid only while the parser recovers from an error
};

enum {
  TAB_STOP = 8,
  MAX_BLOCKS = 1000,
  LONG_LINE = 10000, // see `column`
  UNKNOWN = -1,      // a column that has not been needed yet
  BRACES = -2,       // in place of a block's column: layout is off
  EMPTY = INT32_MAX, // in place of a block's column: it has no items
};

// The parser keeps only 1024 bytes of state, so a block takes one byte: how far its
// column is to the right of the enclosing one, or else one of these.
enum {
  CODE_BRACES = 253,
  CODE_EMPTY,
  CODE_FAR, // the enclosing column is in the bytes below
};

// It has no padding before `codes`, as states are compared byte by byte.
typedef struct {
  int32_t skew;    // the layout column minus the count of characters, on this line
  int32_t column;  // of the innermost block that has one
  uint16_t depth;  // how many blocks are open
  uint16_t size;   // how many bytes of `codes` they take
  bool line_start; // the next token is the first of its line, and is not laid out yet
  bool long_line;  // a column past LONG_LINE has been counted on this line
  uint8_t codes[MAX_BLOCKS + sizeof(int32_t)];
} State;

_Static_assert(sizeof(State) <= TREE_SITTER_SERIALIZATION_BUFFER_SIZE, "a state must fit the parser's buffer");

// One call of the scanner.
typedef struct {
  TSLexer *lexer;
  State *state;
  const bool *valid;
  int32_t column; // of the next character, or UNKNOWN
  bool spaced;    // white space came before the token
} Scan;

// The start of the next token: enough of it to tell the keywords apart.
typedef struct {
  char text[10];
  bool symbolic;
  bool dashes; // two or more, and nothing else
} Lexeme;

// Characters

static bool is_space(int32_t c) {
  if (c < 0x80) return c == ' ' || (c >= '\t' && c <= '\r');
  return c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x205F || c == 0x3000;
}

static bool is_symbol(int32_t c) {
  if (c < 0x80) return c > 0 && strchr("!#$%&*+./<=>?@\\^|-~:", c);
  return set_contains(unicode_symbols, sizeof unicode_symbols / sizeof *unicode_symbols, c);
}

static bool is_lower(int32_t c) {
  return set_contains(unicode_lower, sizeof unicode_lower / sizeof *unicode_lower, c);
}

static bool is_name_part(int32_t c) {
  if (c >= 0x80) return !is_space(c) && !is_symbol(c);
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '\'';
}

// Moving through the text

static int32_t peek(const Scan *s) { return s->lexer->lookahead; }

static bool at_end(const Scan *s) { return peek(s) == 0 && s->lexer->eof(s->lexer); }

static bool at_line_end(const Scan *s) { return peek(s) == '\n' || peek(s) == '\r' || at_end(s); }

static void mark_end(Scan *s) { s->lexer->mark_end(s->lexer); }

// The lexer counts characters from the start of the line, so ask it only at need, and
// only once past LONG_LINE. The blocks that open after that are merely kept in order.
static int32_t column(Scan *s) {
  State *state = s->state;
  if (s->column != UNKNOWN) return s->column;
  if (state->long_line) return s->column = state->column < LONG_LINE ? LONG_LINE : state->column + 1;
  s->column = (int32_t)s->lexer->get_column(s->lexer) + state->skew;
  state->long_line = s->column > LONG_LINE;
  return s->column;
}

static void step(Scan *s, bool skip) {
  int32_t c = peek(s);
  if (c == '\n') {
    s->column = s->state->skew = 0;
    s->state->long_line = false;
  } else {
    int32_t width = c == '\t' ? TAB_STOP - column(s) % TAB_STOP : c != '\f' && c != '\r';
    s->state->skew += width - 1;
    if (s->column != UNKNOWN) s->column += width;
  }
  s->lexer->advance(s->lexer, skip);
}

static bool take(Scan *s, int32_t c) {
  if (peek(s) != c) return false;
  step(s, false);
  return true;
}

static bool emit(Scan *s, enum Token token) {
  s->lexer->result_symbol = token;
  return true;
}

// Emits a token that covers what has been read.
static bool emit_text(Scan *s, enum Token token) {
  mark_end(s);
  return emit(s, token);
}

// Reads a name, an operator, `{-` or one other character.
static Lexeme read_lexeme(Scan *s) {
  Lexeme next = {.symbolic = is_symbol(peek(s)), .dashes = true};
  bool word = is_name_part(peek(s));
  const bool arrow = peek(s) == 0x2192;
  size_t length = 0;
  do {
    if (length < sizeof next.text - 1) next.text[length] = peek(s) > 0 && peek(s) < 0x80 ? (char)peek(s) : '?';
    next.dashes &= peek(s) == '-';
    length++;
    step(s, false);
  } while (next.symbolic ? is_symbol(peek(s)) : word && length < sizeof next.text && is_name_part(peek(s)));
  next.dashes &= length > 1;
  if (arrow && length == 1) strcpy(next.text, "->");
  if (next.text[0] == '{' && take(s, '-')) next.text[1] = '-';
  return next;
}

static bool is(const Lexeme *next, const char *text) { return next->text[0] == text[0] && !strcmp(next->text, text); }

// Tokens with text. Each starts after its opening characters.

static bool scan_line_comment(Scan *s) {
  while (!at_line_end(s)) s->lexer->advance(s->lexer, false);
  s->state->line_start = false;
  s->state->skew = 0;
  return emit_text(s, COMMENT);
}

static bool scan_block_comment(Scan *s) {
  for (size_t depth = 1; depth > 0 && !at_end(s);) {
    if (take(s, '{')) {
      depth += take(s, '-');
    } else if (take(s, '-')) {
      depth -= take(s, '}');
    } else {
      step(s, false);
    }
  }
  return emit_text(s, COMMENT);
}

static bool scan_string(Scan *s) {
  while (!at_line_end(s)) {
    if (take(s, '"')) return emit_text(s, STRING);
    if (!take(s, '\\')) {
      step(s, false);
    } else if (is_space(peek(s))) {
      while (is_space(peek(s))) step(s, false);
      if (!take(s, '\\')) return false;
    } else if (take(s, '^')) {
      take(s, '\\');
    } else {
      step(s, false);
    }
  }
  return false;
}

static bool touches_operand(const Scan *s) {
  return is_name_part(peek(s)) || peek(s) == '(' || peek(s) == '[' || peek(s) == '"';
}

// As in GHC, some signs are prefixes when they touch what follows but not what precedes.
static bool is_prefix(const Scan *s, const Lexeme *next, const char *sign, enum Token token) {
  return s->valid[token] && s->spaced && is(next, sign) && touches_operand(s);
}

// So do `!` and `~` mark a pattern, which may also start right after a bracket.
static bool is_mark(const Scan *s, const Lexeme *next) {
  if (!is(next, "!") && !is(next, "~")) return false;
  if (!s->valid[LEADING_MARK] && !(s->valid[ARGUMENT_MARK] && s->spaced)) return false;
  return touches_operand(s);
}

// A `#` selects a field when it touches a lower-case name after it, but no operand before it.
static bool is_selector(const Scan *s, const Lexeme *next) {
  return is(next, "#") && s->valid[SELECTOR_HASH] && (s->spaced || s->valid[LEADING_MARK]) && is_lower(peek(s));
}

static void pass_spaces(Scan *s) {
  while (is_space(peek(s))) s->lexer->advance(s->lexer, false);
}

static bool starts_constructor(const Scan *s) { return is_name_part(peek(s)) && !is_lower(peek(s)) && peek(s) > '9'; }

// The word `pattern` is a keyword before `P`, `(:+)`, `a :+` and "a `P`". This reads past the token.
static bool starts_synonym(Scan *s) {
  pass_spaces(s);
  if (take(s, '(')) {
    pass_spaces(s);
    return peek(s) == ':';
  }
  if (!is_lower(peek(s))) return starts_constructor(s);
  while (is_name_part(peek(s))) step(s, false);
  pass_spaces(s);
  if (take(s, '`')) return starts_constructor(s);
  return take(s, ':') && is_symbol(peek(s)) && !(take(s, ':') && !is_symbol(peek(s)));
}

// Blocks

static int32_t innermost(const State *state) {
  const uint8_t code = state->size ? state->codes[state->size - 1] : CODE_BRACES;
  return code == CODE_BRACES ? BRACES : code == CODE_EMPTY ? EMPTY : state->column;
}

static bool open_block(Scan *s, int32_t block, enum Token token) {
  State *state = s->state;
  if (state->size >= MAX_BLOCKS) {
    while (!at_end(s)) s->lexer->advance(s->lexer, false);
    return emit_text(s, TOO_DEEP);
  }
  uint8_t code = block == BRACES ? CODE_BRACES : CODE_EMPTY;
  if (block != BRACES && block != EMPTY) {
    const int32_t distance = block - state->column;
    code = distance >= 0 && distance < CODE_BRACES ? (uint8_t)distance : CODE_FAR;
    if (code == CODE_FAR) {
      memcpy(state->codes + state->size, &state->column, sizeof state->column);
      state->size += sizeof state->column;
    }
    state->column = block;
  }
  state->codes[state->size++] = code;
  state->depth++;
  return emit(s, token);
}

static bool close_block(Scan *s, enum Token token) {
  State *state = s->state;
  const uint8_t code = state->codes[--state->size];
  if (code == CODE_FAR) {
    state->size -= sizeof state->column;
    memcpy(&state->column, state->codes + state->size, sizeof state->column);
  } else if (code < CODE_BRACES) {
    state->column -= code;
  }
  state->depth--;
  return emit(s, token);
}

// Reports whether the next token cannot go on with a block that may end here.
static bool ends_block(const Scan *s, const Lexeme *next) {
  if (is(next, "where")) return !s->valid[WHERE];
  if (is(next, "in")) return !s->valid[IN];
  if (is(next, "|")) return !s->valid[BAR];
  if (is(next, ",")) return !s->valid[COMMA];
  if (is(next, "->")) return !s->valid[ARROW];
  if (is(next, "=") || is(next, "deriving")) return !s->valid[UNFINISHED];
  if (is(next, ")") || is(next, "]") || is(next, "}") || is(next, "..")) return true;
  if (is(next, "then") || is(next, "else") || is(next, "of")) return true;
  bool item_start = s->valid[LEADING_MARK];
  bool prefix = is(next, "-") || is(next, "\\") || is_mark(s, next) || is_selector(s, next);
  return item_start && (is(next, "`") || (next->symbolic && !prefix));
}

static bool scan(Scan *s) {
  State *state = s->state;
  const int32_t old_skew = state->skew, block = innermost(state);
  const bool old_line_start = state->line_start, old_long_line = state->long_line;
  const bool recovering = s->valid[TOO_DEEP];

  mark_end(s);
  for (; is_space(peek(s)); s->spaced = true) {
    state->line_start |= peek(s) == '\n';
    step(s, true);
  }
  // As in GHC, layout passes over the token after `if`.
  const bool after_if = s->valid[CONDITION] && !recovering;
  if (after_if) state->line_start = false;
  const bool may_open = s->valid[LAYOUT_OPEN] && !recovering && (!after_if || peek(s) == '|');

  // The outermost block lasts to the end, so that one stray line does not cost the rest.
  const bool ended = at_end(s), nested = block != BRACES && state->depth > 1;
  const int32_t here = !ended && (may_open || state->line_start) ? column(s) : UNKNOWN;
  // The guards of a multi-way `if` have no semicolons, so their block lies one column to their left.
  const bool in_guards = s->valid[LAYOUT_CLOSE] && !s->valid[LAYOUT_SEMICOLON];
  const bool outdented = state->line_start && nested && (here < block || (in_guards && here == block));
  const bool must_close = !may_open && block != BRACES && (ended || outdented || block == EMPTY);
  if (!must_close) mark_end(s);

  Lexeme next = ended ? (Lexeme){0} : read_lexeme(s);
  if (next.dashes || (here == 0 && next.text[0] == '#' && next.text[1] == '!')) return scan_line_comment(s);
  if (is(&next, "{-")) return scan_block_comment(s);

  if (must_close) {
    // The token goes before the white space, which the next call reads again.
    state->skew = old_skew;
    state->line_start = old_line_start;
    state->long_line = old_long_line;
    return close_block(s, LAYOUT_CLOSE);
  }
  if (may_open && !is(&next, "{") && !(state->depth == 0 && is(&next, "module"))) {
    if (after_if) return open_block(s, here - 1, LAYOUT_OPEN);
    const bool nondecreasing = s->valid[AFTER_DO] && nested && here == block;
    if (ended || (here <= block && !nondecreasing)) return open_block(s, EMPTY, LAYOUT_OPEN);
    state->line_start = false;
    return open_block(s, here, LAYOUT_OPEN);
  }
  const bool new_item = state->line_start && !may_open && block != BRACES && here <= block;
  state->line_start = false;
  if (new_item) return emit(s, LAYOUT_SEMICOLON);
  if (nested && s->valid[LAYOUT_CLOSE] && !recovering && ends_block(s, &next)) return close_block(s, LAYOUT_CLOSE);

  if (is(&next, "\"")) return scan_string(s);
  if (is(&next, "{")) {
    mark_end(s);
    return open_block(s, BRACES, OPEN_BRACE);
  }
  if (is(&next, "}")) {
    mark_end(s);
    return state->depth && block == BRACES ? close_block(s, CLOSE_BRACE) : emit(s, CLOSE_BRACE);
  }
  if (!recovering && is_mark(s, &next)) return emit_text(s, s->valid[LEADING_MARK] ? LEADING_MARK : ARGUMENT_MARK);
  if (!recovering && is_selector(s, &next)) return emit_text(s, SELECTOR_HASH);
  if (!recovering && is_prefix(s, &next, "~", FIELD_MARK)) return emit_text(s, FIELD_MARK);
  if (!recovering && is_prefix(s, &next, "@", TYPE_AT)) return emit_text(s, TYPE_AT);
  const bool changed = state->skew != old_skew || state->long_line != old_long_line || old_line_start;
  if (changed) return emit(s, SPACE);
  if (recovering || !s->valid[PATTERN] || !is(&next, "pattern")) return false;
  mark_end(s);
  return starts_synonym(s) && emit(s, PATTERN);
}

// The interface to tree-sitter

void *tree_sitter_sorrel_external_scanner_create(void) { return calloc(1, sizeof(State)); }

void tree_sitter_sorrel_external_scanner_destroy(void *state) { free(state); }

unsigned tree_sitter_sorrel_external_scanner_serialize(void *payload, char *buffer) {
  const State *state = payload;
  unsigned length = offsetof(State, codes) + state->size;
  memcpy(buffer, state, length);
  return length;
}

void tree_sitter_sorrel_external_scanner_deserialize(void *state, const char *buffer, unsigned length) {
  memset(state, 0, offsetof(State, codes));
  if (length > 0 && length <= sizeof(State)) memcpy(state, buffer, length);
}

bool tree_sitter_sorrel_external_scanner_scan(void *state, TSLexer *lexer, const bool *valid) {
  return scan(&(Scan){.lexer = lexer, .state = state, .valid = valid, .column = UNKNOWN});
}
