// A plain LR parser over the generated tables, lexer and scanner. Tree-sitter's runtime spends most of its time on what
// recovery and reuse need, and a first reading of sound text needs neither. This gives the same flat tree, or gives up.

#include "runtime.h"

#include <stdatomic.h>
#include <stdlib.h>

#include "cursor.h"

// The table

struct Table {
  const TSLanguage *language;
  // The generator packs most rows, which would have to be searched. Each is unpacked when it is first needed.
  _Atomic(const uint16_t *) rows[];
};

static void *allocated(void *memory) {
  if (!memory) abort();
  return memory;
}

Table *sorrel_new_table(const TSLanguage *language) {
  Table *table = allocated(calloc(1, sizeof *table + language->state_count * sizeof *table->rows));
  table->language = language;
  for (uint32_t state = 0; state < language->large_state_count; state++) {
    table->rows[state] = &language->parse_table[state * language->symbol_count];
  }
  return table;
}

static const uint16_t *unpack(Table *table, TSStateId state) {
  const TSLanguage *language = table->language;
  uint16_t *row = allocated(calloc(language->symbol_count, sizeof *row));
  const uint16_t *packed = &language->small_parse_table[language->small_parse_table_map[state - language->large_state_count]];
  for (uint16_t groups = *packed++; groups > 0; groups--) {
    const uint16_t value = *packed++;
    for (uint16_t symbols = *packed++; symbols > 0; symbols--) row[*packed++] = value;
  }
  const uint16_t *rival = NULL;
  if (atomic_compare_exchange_strong(&table->rows[state], &rival, row)) return row;
  free(row);
  return rival;
}

// Returns the index of the actions for a token, or the state after a rule. It is 0 if there is none.
static inline uint16_t look_up(Table *table, TSStateId state, TSSymbol symbol) {
  const uint16_t *row = atomic_load_explicit(&table->rows[state], memory_order_acquire);
  return (row ? row : unpack(table, state))[symbol];
}

// The parser

enum { NONE = -1, START_STATE = 1 };

// A Branch is a visible node. It is made after its children.
typedef struct {
  TSSymbol symbol, token;
  uint32_t start, end;
  int32_t child, sibling, parent;
} Branch;

// An Item is a token or a rule on the stack.
typedef struct {
  TSStateId state; // after it
  TSSymbol symbol;
  uint32_t start, end;
  int32_t first, last; // its own branch if it is visible, and else those within it
} Item;

typedef struct {
  TSSymbol symbol;
  uint32_t start, end;
} Token;

typedef struct {
  Table *table;
  const TSLanguage *language;
  Cursor cursor;
  uint32_t offset; // where the last token that was shifted ends

  void *scanner;
  char saved[TREE_SITTER_SERIALIZATION_BUFFER_SIZE]; // its state after the last token that it found
  unsigned saved_size;

  Item *stack;
  Branch *branches;
  uint32_t height, stack_capacity, count, capacity;
} Parser;

static void *grow(void *array, uint32_t *capacity, size_t size) {
  *capacity = *capacity ? 2 * *capacity : 256;
  return allocated(realloc(array, *capacity * size));
}

static inline void push(Parser *p, Item item) {
  if (p->height == p->stack_capacity) p->stack = grow(p->stack, &p->stack_capacity, sizeof item);
  p->stack[p->height++] = item;
}

static inline TSStateId state(const Parser *p) { return p->stack[p->height - 1].state; }

static inline bool is_visible(const Parser *p, TSSymbol symbol) { return p->language->symbol_metadata[symbol].visible; }

// Gives an item a branch of its own.
static inline void show(Parser *p, Item *item) {
  if (p->count == p->capacity) p->branches = grow(p->branches, &p->capacity, sizeof(Branch));
  p->branches[p->count] = (Branch){item->symbol, item->symbol, item->start, item->end, item->first, NONE, NONE};
  item->first = item->last = p->count++;
}

static bool scan(Parser *p, uint16_t mode, Token *token) {
  const TSLanguage *language = p->language;
  const bool *valid = &language->external_scanner.states[mode * language->external_token_count];
  language->external_scanner.deserialize(p->scanner, p->saved, p->saved_size);
  if (!language->external_scanner.scan(p->scanner, begin_token(&p->cursor, p->offset), valid)) return false;
  end_token(&p->cursor);
  p->saved_size = language->external_scanner.serialize(p->scanner, p->saved);
  *token = (Token){language->external_scanner.symbol_map[p->cursor.lexer.result_symbol], p->cursor.start, p->cursor.end};
  return true;
}

static bool lex(Parser *p, Token *token) {
  const TSLanguage *language = p->language;
  const TSLexMode mode = ((const TSLexMode *)language->lex_modes)[state(p)];
  if (mode.external_lex_state != 0 && scan(p, mode.external_lex_state, token)) return true;

  Cursor *c = &p->cursor;
  if (!language->lex_fn(begin_token(c, p->offset), mode.lex_state)) return false;
  end_token(c);
  *token = (Token){c->lexer.result_symbol, c->start, c->end};
  if (token->symbol == language->keyword_capture_token && language->keyword_lex_fn(begin_token(c, token->start), 0) &&
      c->end == token->end && look_up(p->table, state(p), c->lexer.result_symbol)) {
    token->symbol = c->lexer.result_symbol;
  }
  return true;
}

// Returns the one thing to do at a token, or NULL if there is none or several.
static inline const TSParseAction *action_at(Parser *p, TSSymbol token) {
  const TSParseActionEntry *entry = &p->language->parse_actions[look_up(p->table, state(p), token)];
  uint32_t count = entry->entry.count;
  if (count == 2 && entry[2].action.type == TSParseActionTypeShift && entry[2].action.shift.repetition) count--;
  return count == 1 ? &entry[1].action : NULL;
}

static inline void shift(Parser *p, Token token, TSStateId next) {
  Item item = {next, token.symbol, token.start, token.end, NONE, NONE};
  if (is_visible(p, token.symbol)) show(p, &item);
  push(p, item);
}

static inline void reduce(Parser *p, TSSymbol symbol, uint32_t count, uint16_t production) {
  const TSLanguage *language = p->language;
  const TSSymbol *aliases = production ? &language->alias_sequences[production * language->max_alias_sequence_length] : NULL;
  p->height -= count;
  Item *children = &p->stack[p->height];
  Item item = {look_up(p->table, state(p), symbol), symbol, p->offset, p->offset, NONE, NONE};
  for (uint32_t i = 0; i < count; i++) {
    Item *child = &children[i];
    if (aliases && aliases[i]) {
      if (!is_visible(p, child->symbol)) show(p, child);
      p->branches[child->first].symbol = aliases[i];
    }
    if (i == 0) item.start = child->start;
    item.end = child->end;
    if (child->first == NONE) continue;
    *(item.first == NONE ? &item.first : &p->branches[item.last].sibling) = child->first;
    item.last = child->last;
  }
  if (is_visible(p, symbol)) show(p, &item);
  push(p, item);
}

// Returns the root, or NONE at an error or a conflict. Comments and the other extras are dropped.
static int32_t parse(Parser *p) {
  push(p, (Item){.state = START_STATE});
  for (Token token; lex(p, &token); p->offset = token.end) {
    const TSParseAction *action;
    while ((action = action_at(p, token.symbol)) && action->type == TSParseActionTypeReduce) {
      reduce(p, action->reduce.symbol, action->reduce.child_count, action->reduce.production_id);
    }
    if (action && action->type == TSParseActionTypeAccept) return p->stack[p->height - 1].first;
    if (!action || action->type != TSParseActionTypeShift) break;
    if (!action->shift.extra) shift(p, token, action->shift.state);
  }
  return NONE;
}

// Writes the tree as sorrel_flatten does, and returns its depth.
static uint32_t flatten(Parser *p, int32_t root, FlatNode *nodes) {
  int32_t count = 0, parent = NONE, end = 0;
  uint32_t depth = 0, deepest = 0;
  for (Branch *branch = &p->branches[root];;) {
    const int32_t index = count++;
    nodes[index] = (FlatNode){p->language->public_symbol_map[branch->symbol], branch->token, .start = -1, .next = parent};
    if (branch->child != NONE) {
      p->branches[branch->child].parent = branch - p->branches;
      branch = &p->branches[branch->child];
      parent = index;
      if (++depth > deepest) deepest = depth;
      continue;
    }
    if (branch->start < branch->end) {
      nodes[index].start = branch->start;
      end = branch->end;
    }
    finish(nodes, index, count, end);
    for (; branch->sibling == NONE; depth--) {
      if (branch->parent == NONE) return deepest;
      branch = &p->branches[branch->parent];
      parent = finish(nodes, parent, count, end);
    }
    p->branches[branch->sibling].parent = branch->parent;
    branch = &p->branches[branch->sibling];
  }
}

FlatTree sorrel_parse_directly(Table *table, const char *text, uint32_t length, FlatNode *nodes, uint32_t capacity) {
  const TSLanguage *language = table->language;
  Parser p = {.table = table, .language = language, .cursor = new_cursor(text, length), .scanner = allocated(language->external_scanner.create())};
  const int32_t root = parse(&p);
  // The runtime lets a root without children reach over the comments.
  const bool broken = root == NONE || p.branches[root].child == NONE;
  FlatTree tree = {.count = broken ? 0 : p.count, .broken = broken};
  if (!tree.broken && tree.count <= capacity) tree.depth = flatten(&p, root, nodes);
  language->external_scanner.destroy(p.scanner);
  free(p.stack);
  free(p.branches);
  return tree;
}
