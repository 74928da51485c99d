// The part of tree-sitter's runtime that this package calls from C, and what it
// adds. The Go binding compiles the runtime, but keeps its headers to itself.

#include "tree_sitter/parser.h"

typedef struct {
  uint32_t context[4];
  const void *id;
  const void *tree;
} TSNode;

typedef struct {
  const void *tree;
  const void *id;
  uint32_t context[3];
} TSTreeCursor;

typedef struct {
  const TSParseAction *actions;
  uint32_t action_count;
  bool is_reusable;
} TableEntry;

TSSymbol ts_node_symbol(TSNode);
TSSymbol ts_node_grammar_symbol(TSNode);
uint32_t ts_node_start_byte(TSNode);
uint32_t ts_node_end_byte(TSNode);
uint32_t ts_node_descendant_count(TSNode);
bool ts_node_has_error(TSNode);
bool ts_node_is_missing(TSNode);
TSTreeCursor ts_tree_cursor_new(TSNode);
void ts_tree_cursor_delete(TSTreeCursor *);
TSNode ts_tree_cursor_current_node(const TSTreeCursor *);
bool ts_tree_cursor_goto_first_child(TSTreeCursor *);
bool ts_tree_cursor_goto_next_sibling(TSTreeCursor *);
bool ts_tree_cursor_goto_parent(TSTreeCursor *);
TSStateId ts_language_next_state(const TSLanguage *, TSStateId, TSSymbol);
void ts_language_table_entry(const TSLanguage *, TSStateId, TSSymbol, TableEntry *);

// The same as Node in tree.go.
typedef struct {
  TSSymbol symbol, token;
  int32_t start, end, next;
} FlatNode;

typedef struct {
  uint32_t count; // above the capacity if that was too small, and then nothing is written
  uint32_t depth;
  bool broken;
} FlatTree;

// Sets the extent of a node whose descendants end before `next`, and returns its parent.
static inline int32_t finish(FlatNode *nodes, int32_t index, int32_t next, int32_t end) {
  FlatNode *node = &nodes[index];
  int32_t parent = node->next;
  node->next = next;
  node->end = end;
  for (int32_t child = index + 1; node->start < 0 && child < next; child = nodes[child].next) {
    if (nodes[child].start < nodes[child].end) node->start = nodes[child].start;
  }
  if (node->start < 0) node->start = end;
  return parent;
}

FlatTree sorrel_flatten(TSNode root, TSSymbol comment, FlatNode *nodes, uint32_t capacity);

typedef struct Table Table;

Table *sorrel_new_table(const TSLanguage *);
FlatTree sorrel_parse_directly(Table *, const char *text, uint32_t length, FlatNode *nodes, uint32_t capacity);

typedef struct {
  uint8_t type; // a TSParseActionType
  uint8_t child_count;
  TSSymbol symbol;
  TSStateId state;
  bool ignored; // a shift that the parser does not make
  bool last;
} Action;

Action sorrel_action(const TSLanguage *, TSStateId, TSSymbol, uint32_t index);
