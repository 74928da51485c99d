// The grammar of Sorrel. Regenerate src/ with `tree-sitter generate --abi 14`.
//
// It accepts more than the language, which keeps it small and deterministic.
// Package syntax narrows what it reads:
//
//   - Patterns and left-hand sides are read as expressions.
//   - Contexts and the heads of declarations are read as types.
//   - Operator chains are flat, because fixities are not known yet.
//   - A turnstile is read as an operator.
//   - Where a reserved word or operator cannot stand, it is read as a name.

/* global grammar, alias, choice, optional, prec, repeat, repeat1, seq, RustRegex */

const nameRest = String.raw`[\p{L}\p{Mn}\p{Nd}\p{No}_']*`;
const lowerName = String.raw`[\p{Ll}\p{Lo}_]${nameRest}`;
const upperName = String.raw`[\p{Lu}\p{Lt}]${nameRest}`;
const qualifier = String.raw`(${upperName}\.)+`;
const symbol = String.raw`[[\p{S}\p{Pc}\p{Pd}\p{Po}]--[_"',;\x60]]`;
const digits = '[0-9](_*[0-9])*';
const exponent = `_*[eE][+-]?${digits}`;

// Each of these starts an added form, and is an ordinary name too. The two readings
// share their states up to a token that no binding could have, such as `::=`.
const unreservedWords = ['coercion', 'law', 'overload', 'rules', 'sort', 'syntax'];

const separated1 = (separator, item) => seq(item, repeat(seq(separator, item)));
const separated = (separator, item) => optional(separated1(separator, item));

// The scanner pairs each opener with its own kind of closer, so one rule serves
// both layout and braces, and the parse table holds each block only once.
const block = ($, item) =>
  seq(
    choice(alias($._layout_open, 'layout_open'), '{'),
    separated1($._semicolon, optional(item)),
    choice(alias($._layout_close, 'layout_close'), '}'),
  );

// The right-hand side of a binding, or of an alternative.
const body = ($, sign, guarded) =>
  seq(
    choice(seq(sign, $._expression), repeat1(guarded)),
    optional(seq('where', $.declarations)),
  );

module.exports = grammar({
  name: 'sorrel',

  // In the order of `enum Token` in src/scanner.c.
  externals: $ => [
    $._layout_open,
    $._layout_semicolon,
    $._layout_close,
    '{',
    '}',
    $._leading_mark,
    $._argument_mark,
    $._selector_hash,
    $.string,
    $.comment,
    $._space,
    // The scanner only asks whether these may come next.
    'where',
    'in',
    '|',
    ',',
    '->',
    $._condition, // never read: it marks the place after `if`
    // No rule has this one.
    $.too_deep,
  ],

  extras: $ => [new RustRegex(String.raw`[\t\n\v\f\r\p{Zs}]`), $.comment, $._space],

  word: $ => $.variable,

  // Each of these would cost a node in the tree for nearly every token.
  inline: $ => [
    $._semicolon,
    $._variable,
    $._module_name,
    $._name,
    $._operator,
    $._atom,
    $._argument,
    $._head,
    $._term,
    $._operand,
    $._chain,
    $._atomic_type,
    $._applied_type,
    $._overloaded_name,
  ],

  rules: {
    source_file: $ => seq(optional($.header), $.top_declarations),

    _semicolon: $ => choice(alias($._layout_semicolon, 'layout_semicolon'), ';'),

    // Modules

    header: $ => seq('module', $._module_name, optional($.items), 'where'),

    import: $ =>
      seq(
        'import',
        choice(seq('qualified', $._module_name), seq($._module_name, optional('qualified'))),
        optional(seq('as', $._module_name)),
        optional(seq(optional('hiding'), $.items)),
      ),

    items: $ => seq('(', separated1(',', optional(choice($.item, $.module_item))), ')'),

    item: $ => seq($._name, optional(seq('(', choice('..', separated(',', $._name)), ')'))),

    module_item: $ => seq('module', $._module_name),

    // Declarations

    top_declarations: $ => block($, $._top_declaration),

    _top_declaration: $ =>
      choice($.import, $.data, $.synonym, $.class, $.instance, $.default, $._declaration, $._added_declaration),

    declarations: $ => block($, $._declaration),

    _declaration: $ => choice($.binding, $.signature, $.fixity),

    binding: $ => seq($._chain, body($, '=', $.guarded)),

    guarded: $ => seq('|', separated1(',', $._statement), '=', $._expression),

    signature: $ => seq(separated1(',', $._binder), '::', $._qualified_type),

    _binder: $ => choice($._variable, $.prefix_name),

    fixity: $ => seq(choice('infixl', 'infixr', 'infix'), optional($.integer), separated1(',', $._operator)),

    data: $ =>
      seq(choice('data', 'newtype'), $._qualified_type, optional(seq('=', $._constructors)), optional($.deriving)),

    _constructors: $ => separated1('|', choice($.prefix_constructor, $.infix_constructor, $.record_constructor)),

    prefix_constructor: $ => choice(repeat1($._field_type), seq($.prefix_name, repeat($._field_type))),

    infix_constructor: $ =>
      seq(repeat1($._field_type), choice($.constructor_operator, $.infix_name), repeat1($._field_type)),

    record_constructor: $ => seq(choice($.constructor, $.prefix_name), '{', separated(',', $.field), '}'),

    field: $ => seq(separated1(',', $._binder), '::', choice($._type, $.strict_type)),

    _field_type: $ => choice($._atomic_type, $.strict_type),

    strict_type: $ => seq('!', $._atomic_type),

    deriving: $ => seq('deriving', choice($._module_name, seq('(', separated(',', $._module_name), ')'))),

    synonym: $ => seq('type', $._applied_type, '=', $._type),

    class: $ => seq('class', $._qualified_type, optional(seq('where', alias($._members, $.declarations)))),

    _members: $ => block($, choice($._declaration, $.law)),

    instance: $ => seq('instance', $._qualified_type, optional(seq('where', $.declarations))),

    default: $ => seq('default', '(', separated(',', $._type), ')'),

    // Declarations that Haskell does not have

    _added_declaration: $ => choice($.coercion, $.overload, $.overload_instance, $.sort, $.phylum, $.rule_set, $.law),

    coercion: $ => seq('coercion', $._name, '::', $._qualified_type),

    overload: $ => seq('overload', $._name, '::', $._qualified_type),

    overload_instance: $ => seq('instance', $._overloaded_name, '::', $._qualified_type, body($, '=', $.guarded)),

    _overloaded_name: $ => choice($.variable, $.qualified_variable, $.prefix_name),

    sort: $ => seq('sort', $._module_name, optional(seq('<', choice($._supersorts, seq('(', $._supersorts, ')'))))),

    _supersorts: $ => separated1(',', $._module_name),

    phylum: $ => seq('syntax', repeat1($._argument), '::=', $._constructors),

    rule_set: $ => seq('rules', $._module_name, 'where', $.rules),

    rules: $ => block($, $.rule),

    rule: $ => seq($.terms, optional(seq('where', $.premises))),

    premises: $ => block($, choice($.terms, $.query, $.let_statement)),

    // A sequent, or a side condition.
    terms: $ => separated1(',', $._expression),

    query: $ => seq($._module_name, '{', $.terms, '}'),

    law: $ => seq('law', repeat1($._argument), ':', $._expression, '=', $._expression),

    // Types

    _qualified_type: $ => choice($._type, $.qualified_type),

    qualified_type: $ => seq(choice($._applied_type, $.lacks), '=>', $._qualified_type),

    _type: $ => prec.right(choice($._applied_type, $.intersection, $.function_type)),

    // An arrow after an annotation in a guard belongs to the type, as in GHC.
    function_type: $ => seq(choice($._applied_type, $.intersection), '->', $._type),

    intersection: $ => seq($._applied_type, repeat1(seq('&', $._applied_type))),

    _applied_type: $ => choice($._atomic_type, $.applied_type),

    applied_type: $ => seq($._atomic_type, repeat1($._atomic_type)),

    _atomic_type: $ =>
      choice(
        $.variable,
        $.constructor,
        $.qualified_constructor,
        $.builtin_type,
        $.parenthesized_type,
        $.tuple_type,
        $.list_type,
        $.row_type,
      ),

    builtin_type: _ => choice(seq('(', choice('->', repeat(',')), ')'), seq('[', ']')),

    parenthesized_type: $ => seq('(', choice($._type, $.lacks), ')'),

    tuple_type: $ => seq('(', choice($._type, $.lacks), repeat1(seq(',', $._assertion)), ')'),

    // Also a context that starts with the predicate of an overload.
    row_type: $ =>
      seq(
        '(',
        choice(
          seq($.labelled_type, repeat(seq(',', $._assertion)), optional(seq('|', $._type))),
          seq('|', optional($._type)),
        ),
        ')',
      ),

    _assertion: $ => choice($._type, $.lacks, $.labelled_type),

    labelled_type: $ => seq($._overloaded_name, '::', $._type),

    lacks: $ => seq($.variable, '\\', $.variable),

    list_type: $ => seq('[', $._type, ']'),

    // Expressions

    _expression: $ => choice($._chain, $._open_chain, $.annotated),

    annotated: $ => seq($._chain, '::', $._qualified_type),

    _chain: $ => choice($._operand, $.infix),

    infix: $ => seq($._links, $._operand),

    _links: $ => repeat1(seq($._operand, $._operator)),

    // These reach as far to the right as they can, so nothing follows them.
    _open_chain: $ => choice($._open_operand, alias($._open_infix, $.infix)),

    _open_infix: $ => seq($._links, $._open_operand),

    _open_operand: $ => choice($.lambda, $.let, $.if, alias($._open_negation, $.negation)),

    _open_negation: $ => seq('-', choice($.lambda, $.let, $.if)),

    _operand: $ => choice($._term, $.negation),

    negation: $ => seq('-', $._term),

    _term: $ => choice($._head, $.application, $.do, $.case, $.lambda_case),

    application: $ => seq($._head, repeat1($._argument)),

    _head: $ => choice($._atom, $.as_pattern, $.marked_pattern),

    _argument: $ => choice($._atom, $.as_pattern, alias($._marked_argument, $.marked_pattern)),

    lambda: $ => seq('\\', $._head, repeat($._argument), '->', $._expression),

    let: $ => seq('let', $.declarations, 'in', $._expression),

    if: $ =>
      seq(
        'if',
        optional($._condition),
        $._expression,
        optional($._semicolon),
        'then',
        $._expression,
        optional($._semicolon),
        'else',
        $._expression,
      ),

    case: $ => seq('case', $._expression, 'of', $.alternatives),

    lambda_case: $ => seq('\\', 'case', $.alternatives),

    alternatives: $ => block($, $.alternative),

    alternative: $ => seq($._chain, body($, '->', alias($._guarded_alternative, $.guarded))),

    _guarded_alternative: $ => seq('|', separated1(',', $._statement), '->', $._expression),

    do: $ => seq('do', $.statements),

    statements: $ => block($, $._statement),

    _statement: $ => choice($._expression, $.bind_statement, $.let_statement),

    bind_statement: $ => seq($._chain, '<-', $._expression),

    let_statement: $ => seq('let', $.declarations),

    _atom: $ =>
      choice(
        $._name,
        $.integer,
        $.float,
        $.char,
        $.string,
        $.wildcard,
        $.parenthesized,
        $.tuple,
        $.left_section,
        $.right_section,
        $.list,
        $.sequence,
        $.comprehension,
        $.record,
        $.row,
        $.selector,
      ),

    parenthesized: $ => seq('(', $._expression, ')'),

    // Also `()`, `(,)` and tuple sections.
    tuple: $ => seq('(', optional(seq(optional($._expression), repeat1(seq(',', optional($._expression))))), ')'),

    left_section: $ => seq('(', $._links, ')'),

    right_section: $ =>
      seq(
        '(',
        choice($.operator, $.constructor_operator, $.qualified_operator, $.infix_name),
        choice($._chain, $._open_chain),
        ')',
      ),

    list: $ => seq('[', optional(seq($._expression, optional(seq(',', separated1(',', $._expression))))), ']'),

    sequence: $ => seq('[', $._expression, optional(seq(',', $._expression)), '..', optional($._expression), ']'),

    comprehension: $ => seq('[', $._expression, '|', separated1(',', choice($._statement, $.query)), ']'),

    record: $ => seq($._atom, '{', separated(',', $.field_value), '}'),

    field_value: $ => seq($._name, '=', $._expression),

    row: $ => seq('(', choice('|', seq(separated1(',', $.field_value), optional(seq('|', $._expression)))), ')'),

    // See `is_selector` in src/scanner.c.
    selector: $ => seq(alias($._selector_hash, '#'), $.variable),

    // Patterns that are not also expressions

    as_pattern: $ => seq($._variable, '@', $._head),

    // A mark is the `!` or `~` of a pattern. See `is_mark` in src/scanner.c.
    marked_pattern: $ => seq(alias($._leading_mark, $.mark), $._head),

    _marked_argument: $ => seq(alias($._argument_mark, $.mark), $._head),

    wildcard: _ => '_',

    // Names

    _name: $ => choice($._variable, $.constructor, $.qualified_variable, $.qualified_constructor, $.prefix_name),

    _variable: $ => choice($.variable, ...unreservedWords.map(word => alias(word, $.variable))),

    _module_name: $ => choice($.constructor, $.qualified_constructor),

    _operator: $ =>
      choice($.operator, alias('-', $.operator), $.constructor_operator, $.qualified_operator, $.infix_name),

    prefix_name: $ =>
      seq('(', choice($.operator, alias('-', $.operator), $.constructor_operator, $.qualified_operator), ')'),

    infix_name: $ =>
      seq('`', choice($.variable, $.constructor, $.qualified_variable, $.qualified_constructor, $.wildcard), '`'),

    variable: _ => new RustRegex(lowerName),

    constructor: _ => new RustRegex(upperName),

    operator: _ => new RustRegex(`[${symbol}--:]${symbol}*`),

    constructor_operator: _ => new RustRegex(`:${symbol}*`),

    qualified_variable: _ => new RustRegex(qualifier + lowerName),

    qualified_constructor: _ => new RustRegex(qualifier + upperName),

    qualified_operator: _ => new RustRegex(`${qualifier}${symbol}+`),

    // Literals

    integer: _ => new RustRegex(`${digits}|0[xX](_*[0-9a-fA-F])+|0[oO](_*[0-7])+`),

    float: _ => new RustRegex(String.raw`${digits}(\.${digits}(${exponent})?|${exponent})`),

    char: _ => /'([^'\\\n]|\\[^\n][^'\s]*)'/,
  },
});
