; A later pattern wins over an earlier one. Where Helix and Neovim name a capture
; differently, a node has both names: Helix's last, as it takes only that one.

; Names

[(variable) (qualified_variable)] @variable
[(constructor) (qualified_constructor)] @constructor
[(operator) (constructor_operator) (qualified_operator) (mark)] @operator
(wildcard) @variable.builtin

(application . [(variable) (qualified_variable)] @function.call)
(binding . (application . (variable) @function))
(signature (variable) @function . ["," "::"])
(default_signature (variable) @function . ["," "::"])
(infix_name [(variable) (qualified_variable)] @operator)

(selector ["#" (variable)] @property @variable.other.member)
(field_value . (variable) @property @variable.other.member)
(pun (variable) @property @variable.other.member)
(field (variable) @property @variable.other.member . ["," "::"])
(labelled_type . (variable) @property @variable.other.member)

; Types. A constructor's name is a type wherever a type can stand.

(applied_type [(constructor) (qualified_constructor)] @type)
(function_type [(constructor) (qualified_constructor)] @type)
(qualified_type [(constructor) (qualified_constructor)] @type)
(parenthesized_type [(constructor) (qualified_constructor)] @type)
(tuple_type [(constructor) (qualified_constructor)] @type)
(list_type [(constructor) (qualified_constructor)] @type)
(strict_type [(constructor) (qualified_constructor)] @type)
(labelled_type [(constructor) (qualified_constructor)] @type)
(infix_type [(constructor) (qualified_constructor)] @type)
(forall_type [(constructor) (qualified_constructor)] @type)
(type_argument [(constructor) (qualified_constructor)] @type)
(via [(constructor) (qualified_constructor)] @type)
(standalone_deriving [(constructor) (qualified_constructor)] @type)
(kind_signature [(constructor) (qualified_constructor)] @type)
(role_annotation [(constructor) (qualified_constructor)] @type)
(family [(constructor) (qualified_constructor)] @type)
(equation [(constructor) (qualified_constructor)] @type)
(class [(constructor) (qualified_constructor)] @type)
(instance [(constructor) (qualified_constructor)] @type)
(infix_constructor [(constructor) (qualified_constructor)] @type)
(deriving [(constructor) (qualified_constructor)] @type)
(default [(constructor) (qualified_constructor)] @type)
(synonym [(constructor) (qualified_constructor)] @type)
(data [(constructor) (qualified_constructor)] @type)
(sort [(constructor) (qualified_constructor)] @type)
(phylum (constructor) @type)
(rule_set (constructor) @type)
(query [(constructor) (qualified_constructor)] @type)
(item . [(constructor) (qualified_constructor)] @type)
(prefix_constructor [(constructor) (qualified_constructor)] @type)
(prefix_constructor . (constructor) @constructor)
(existential_constructor (prefix_constructor . (constructor) @type) . "=>")
(gadt_constructor ["->" "=>"] . [(constructor) (qualified_constructor)] @type)
(item "pattern" . (constructor) @constructor)
(star) @type
(_ "::" . [(constructor) (qualified_constructor)] @type)

; Modules

(header [(constructor) (qualified_constructor)] @module @namespace)
(import [(constructor) (qualified_constructor)] @module @namespace)
(module_item [(constructor) (qualified_constructor)] @module @namespace)

; Literals and comments

[(integer) (float)] @number @constant.numeric
(char) @character @constant.character
(string) @string
(comment) @comment

; Keywords. Those of the added forms are plain variables wherever they start none.

[
  "case" "class" "data" "default" "deriving" "do" "else" "if" "in" "infix" "infixl" "infixr"
  "instance" "let" "newtype" "of" "then" "type" "where"
  "module" "import" "qualified" "as" "hiding" "safe"
  "forall" "∀" "family" "role" "pattern" "via" (strategy)
  "coercion" "law" "overload" "rules" "sort" "syntax"
] @keyword

(coercion . "coercion" . (_) @function)
(overload . "overload" . (_) @function)
(overload_instance . "instance" . (_) @function)
(law . "law" . (variable) @function)

(terms (infix (operator) @keyword.operator (#eq? @keyword.operator "|-")))

["=" "->" "<-" "=>" "::" "::=" "|" "\\" "@" ".." "!" "~" "<" "-" (record_wildcard)] @operator
["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," ";" ":" "`"] @punctuation.delimiter
