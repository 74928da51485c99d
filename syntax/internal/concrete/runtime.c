#include "runtime.h"

// Writes a tree in pre-order, without its comments and without the tokens that
// the parser made up. Until a node is finished, its `next` holds its parent.
FlatTree sorrel_flatten(TSNode root, TSSymbol comment, FlatNode *nodes, uint32_t capacity) {
  FlatTree tree = {.count = ts_node_descendant_count(root), .broken = ts_node_has_error(root)};
  if (tree.count > capacity) return tree;

  TSTreeCursor cursor = ts_tree_cursor_new(root);
  int32_t count = 0, parent = -1, end = 0;
  uint32_t depth = 0;
  do {
    TSNode node = ts_tree_cursor_current_node(&cursor);
    TSSymbol token = ts_node_grammar_symbol(node);
    if (token != comment && !(tree.broken && ts_node_is_missing(node))) {
      int32_t index = count++;
      nodes[index] = (FlatNode){.symbol = ts_node_symbol(node), .token = token, .start = -1, .next = parent};
      if (ts_tree_cursor_goto_first_child(&cursor)) {
        parent = index;
        if (++depth > tree.depth) tree.depth = depth;
        continue;
      }
      uint32_t first = ts_node_start_byte(node), last = ts_node_end_byte(node);
      if (first < last) {
        nodes[index].start = first;
        end = last;
      }
      finish(nodes, index, count, end);
    }
    while (parent >= 0 && !ts_tree_cursor_goto_next_sibling(&cursor)) {
      ts_tree_cursor_goto_parent(&cursor);
      parent = finish(nodes, parent, count, end);
      depth--;
    }
  } while (parent >= 0);
  ts_tree_cursor_delete(&cursor);
  tree.count = count;
  return tree;
}

// Returns one of the actions that the parse table has for a token in a state.
Action sorrel_action(const TSLanguage *language, TSStateId state, TSSymbol token, uint32_t index) {
  TableEntry entry;
  ts_language_table_entry(language, state, token, &entry);
  if (index >= entry.action_count) return (Action){.ignored = true, .last = true};

  TSParseAction found = entry.actions[index];
  Action action = {.type = found.type, .last = index + 1 == entry.action_count};
  if (found.type == TSParseActionTypeShift) {
    action.state = found.shift.state;
    action.ignored = found.shift.repetition || found.shift.extra;
  } else if (found.type == TSParseActionTypeReduce) {
    action.symbol = found.reduce.symbol;
    action.child_count = found.reduce.child_count;
  }
  return action;
}
