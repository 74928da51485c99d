// The grammar of Sorrel. Regenerate src/ with `tree-sitter generate --abi 14`.
//
// It accepts more than the language, which keeps it small and deterministic.
// Package syntax narrows what it reads:
//
//   - Patterns and left-hand sides are read as expressions.
//   - Contexts and the heads of declarations are read as types.
//   - Operator chains are flat, because fixities are not known yet.
//   - A constructor's context is read as a constructor, and its signature as a flat chain.
//   - A turnstile is read as an operator.
//   - Where a reserved word or operator cannot stand, it is read as a name.

/* global grammar, alias, choice, optional, prec, repeat, repeat1, seq, token, RustRegex */

const nameRest = String.raw`[\p{L}\p{Mn}\p{Nd}\p{No}_']*`;
const lowerName = String.raw`[\p{Ll}\p{Lo}_]${nameRest}`;
const upperName = String.raw`[\p{Lu}\p{Lt}]${nameRest}`;
const qualifier = String.raw`(${upperName}\.)+`;
const symbol = String.raw`[[\p{S}\p{Pc}\p{Pd}\p{Po}]--[_"',;\x60]]`;
const digits = '[0-9](_*[0-9])*';
const exponent = `_*[eE][+-]?${digits}`;
const hexDigits = '(_*[0-9a-fA-F])+';
const binaryExponent = `_*[pP][+-]?${digits}`;

// Each of these starts an added form, and is an ordinary name too. The two readings
// share their states up to a token that no binding could have, such as `::=`.
const unreservedWords = ['coercion', 'law', 'overload', 'rules', 'sort', 'syntax'];

const separated1 = (separator, item) => seq(item, repeat(seq(separator, item)));
const separated = (separator, item) => optional(separated1(separator, item));

// The signs that UnicodeSyntax can spell have one token each, which is named by its ASCII form.
const arrow = $ => alias($._arrow, '->');
const backArrow = $ => alias($._back_arrow, '<-');
const doubleArrow = $ => alias($._double_arrow, '=>');
const colons = $ => alias($._colons, '::');

// The scanner pairs each opener with its own kind of closer, so one rule serves
// both layout and braces, and the parse table holds each block only once.
const enclosed = ($, items) =>
  seq(choice(alias($._layout_open, 'layout_open'), '{'), items, choice(alias($._layout_close, 'layout_close'), '}'));
const block = ($, item) => enclosed($, separated1($._semicolon, optional(item)));

// The items of a block that has an item or a semicolon.
const someItems = ($, item) => choice(item, seq(optional(item), repeat1(seq($._semicolon, optional(item)))));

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
    $._field_mark,
    $._type_at,
    $._pattern,
    $.string,
    $.comment,
    $._space,
    // The scanner only asks whether these may come next.
    'where',
    'in',
    '|',
    ',',
    $._arrow,
    // These are never read. They mark the places after `if` and `do`, and where `=` or `deriving` may go on with an item.
    $._condition,
    $._after_do,
    $._unfinished,
    // No rule has this one.
    $.too_deep,
  ],

  extras: $ => [new RustRegex(String.raw`[\t\n\v\f\r\p{Zs}]`), $.comment, $._space],

  word: $ => $.variable,

  // `C {a, b` may go on as a record or as a query.
  conflicts: $ => [[$.pun, $._expression]],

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
    $._open_term,
    $._block_term,
    $._operand,
    $._chain,
    $._atomic_type,
    $._applied_type,
    $._type_chain,
    $._binder,
    $._element,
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
        optional('safe'),
        choice(seq('qualified', $._imported), seq($._imported, optional('qualified'))),
        optional(seq('as', $._module_name)),
        optional(seq(optional('hiding'), $.items)),
      ),

    _imported: $ => seq(optional($.string), $._module_name),

    items: $ => seq('(', separated1(',', optional(choice($.item, $.module_item))), ')'),

    item: $ =>
      seq(
        optional(choice('type', alias($._pattern, 'pattern'))),
        $._name,
        optional(seq('(', separated(',', choice('..', seq(optional('type'), $._name))), ')')),
      ),

    module_item: $ => seq('module', $._module_name),

    // Declarations

    top_declarations: $ => block($, $._top_declaration),

    _top_declaration: $ =>
      choice(
        $.import,
        $._type_declaration,
        $.role_annotation,
        $.class,
        $.instance,
        $.standalone_deriving,
        $.default,
        $.pattern_synonym,
        $.pattern_signature,
        $._declaration,
        $._added_declaration,
      ),

    declarations: $ => block($, $._declaration),

    _declaration: $ => choice($.binding, $.signature, $.fixity),

    binding: $ =>
      choice(
        seq($._chain, body($, '=', $.guarded)),
        seq(alias($._annotated_binder, $.annotated), '=', $._expression, optional(seq('where', $.declarations))),
      ),

    _annotated_binder: $ => seq(choice($._binder, $.tuple, $.list, $.marked_pattern), colons($), $._type),

    guarded: $ => seq('|', separated1(',', $._statement), '=', $._expression),

    signature: $ => seq(separated1(',', $._binder), colons($), $._type, optional($._unfinished)),

    _binder: $ => choice($._variable, $.prefix_name),

    fixity: $ => seq(choice('infixl', 'infixr', 'infix'), optional($.integer), separated1(',', $._operator)),

    // Among the members of a class or an instance, these declare families and their instances.
    _type_declaration: $ => choice($.data, $.synonym, $.kind_signature, $.family, $.type_instance),

    data: $ =>
      seq(
        choice('data', 'newtype'),
        optional('instance'),
        $._type,
        optional($.result_kind),
        optional(choice(seq('=', $._constructors), seq('where', $.gadt_constructors))),
        repeat($.deriving),
        optional($._unfinished),
      ),

    result_kind: $ => seq(colons($), $._type),

    _constructors: $ => separated1('|', choice($._constructor, $.existential_constructor)),

    _constructor: $ => choice($.prefix_constructor, $.infix_constructor, $.record_constructor),

    existential_constructor: $ =>
      seq(choice($.forall, seq(optional($.forall), $._constructor, doubleArrow($))), $._constructor),

    prefix_constructor: $ => repeat1($._field_type),

    infix_constructor: $ => seq(repeat1($._field_type), $._type_operator, repeat1($._field_type)),

    record_constructor: $ => seq(choice($.constructor, $.prefix_name), $._fields),

    _fields: $ => seq('{', separated(',', $.field), '}'),

    field: $ => seq(separated1(',', $._binder), colons($), choice($._type, $.strict_type)),

    _field_type: $ => choice($._atomic_type, $.strict_type),

    strict_type: $ => seq(choice('!', alias($._field_mark, '~')), $._atomic_type),

    gadt_constructors: $ => block($, $.gadt_constructor),

    gadt_constructor: $ =>
      seq(
        separated1(',', choice($.constructor, $.prefix_name)),
        colons($),
        optional($.forall),
        repeat(seq(choice($._type_chain, $.strict_type, alias($._fields, $.fields)), choice(arrow($), doubleArrow($)))),
        $._type_chain,
      ),

    deriving: $ => seq('deriving', choice(seq(optional($._strategy), $._derived), seq($._derived, $.via))),

    _derived: $ => choice($._module_name, seq('(', separated(',', $._type), ')')),

    _strategy: $ => alias(choice('stock', 'newtype', 'anyclass'), $.strategy),

    via: $ => seq('via', $._type),

    standalone_deriving: $ => seq('deriving', optional(choice($._strategy, $.via)), 'instance', $._type),

    synonym: $ => seq('type', $._type_chain, '=', $._type),

    kind_signature: $ => seq('type', $._type_chain, $.result_kind),

    role_annotation: $ => seq('type', 'role', $._name, repeat(choice($.variable, $.wildcard))),

    family: $ =>
      seq(choice('type', 'data'), 'family', $._type_chain, optional($.result_kind), optional(seq('where', $.equations))),

    _associated_family: $ => seq('type', $._type_chain, optional($._unfinished)),

    equations: $ => block($, $.equation),

    equation: $ => seq(optional($.forall), $._type_chain, '=', $._type),

    type_instance: $ => seq('type', 'instance', $.equation),

    class: $ =>
      seq('class', $._type, optional(seq('|', separated1(',', $.dependency))), optional($._where_members)),

    dependency: $ => seq(repeat($.variable), arrow($), repeat($.variable)),

    instance: $ => seq('instance', $._type, optional($._where_members)),

    _where_members: $ => seq('where', alias($._members, $.declarations)),

    _members: $ =>
      block(
        $,
        choice($._declaration, $.law, $.default_signature, $._type_declaration, alias($._associated_family, $.family)),
      ),

    default_signature: $ => seq('default', separated1(',', $._binder), colons($), $._type),

    // See `starts_synonym` in src/scanner.c.
    pattern_synonym: $ =>
      seq(
        alias($._pattern, 'pattern'),
        choice(
          seq(choice($.constructor, $.prefix_name), choice(repeat($.variable), seq('{', separated1(',', $.variable), '}'))),
          seq($.variable, choice($.constructor_operator, $.infix_name), $.variable),
        ),
        choice('=', backArrow($)),
        $._expression,
        optional(seq('where', $.declarations)),
      ),

    pattern_signature: $ =>
      seq(alias($._pattern, 'pattern'), separated1(',', choice($.constructor, $.prefix_name)), colons($), $._type),

    default: $ => seq('default', '(', separated(',', $._type), ')'),

    // Declarations that Haskell does not have

    _added_declaration: $ => choice($.coercion, $.overload, $.overload_instance, $.sort, $.phylum, $.rule_set, $.law),

    coercion: $ => seq('coercion', $._name, colons($), $._type),

    overload: $ => seq('overload', $._name, colons($), $._type),

    overload_instance: $ => seq('instance', $._overloaded_name, colons($), $._type, body($, '=', $.guarded)),

    _overloaded_name: $ => choice($.variable, $.qualified_variable, $.prefix_name, alias($._star_name, $.prefix_name)),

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

    _type: $ => prec.right(choice($._type_chain, $.function_type, $.qualified_type, $.forall_type)),

    forall_type: $ => seq($.forall, $._type),

    forall: $ => seq(choice('forall', '∀'), repeat(choice($.variable, $.type_binder)), '.'),

    type_binder: $ =>
      choice(seq('(', $.variable, colons($), $._type, ')'), seq('{', $.variable, optional(seq(colons($), $._type)), '}')),

    qualified_type: $ => seq(choice($._type_chain, $.lacks), doubleArrow($), $._type),

    // An arrow after an annotation in a guard belongs to the type, as in GHC.
    function_type: $ => seq($._type_chain, arrow($), $._type),

    _type_chain: $ => choice($._applied_type, $.infix_type),

    // Also an intersection.
    infix_type: $ => seq($._applied_type, repeat1(seq($._type_operator, $._applied_type))),

    _type_operator: $ => choice($.operator, $.constructor_operator, $.qualified_operator, $.infix_name),

    _applied_type: $ => choice($._atomic_type, $.applied_type),

    applied_type: $ => seq($._atomic_type, repeat1($._atomic_type)),

    _atomic_type: $ =>
      choice(
        $.variable,
        $.constructor,
        $.qualified_constructor,
        $.prefix_name,
        $.wildcard,
        $.star,
        alias($._star_name, $.prefix_name),
        $.builtin_type,
        $.parenthesized_type,
        $.tuple_type,
        $.list_type,
        $.row_type,
      ),

    star: _ => token(choice('*', '★')),

    _star_name: $ => prec(1, seq('(', $.star, ')')),

    builtin_type: $ => choice(seq('(', optional($._builtin), ')'), seq('[', ']')),

    _builtin: $ => choice(arrow($), repeat1(',')),

    parenthesized_type: $ => seq('(', choice($._type, $.lacks), ')'),

    tuple_type: $ => seq('(', $._tuple_type, ')'),

    _tuple_type: $ => seq(choice($._type, $.lacks), repeat1(seq(',', $._assertion))),

    // Also a type with its kind, and a context that starts with the predicate of an overload.
    row_type: $ => seq('(', $._row_type, ')'),

    _row_type: $ =>
      choice(
        seq($.labelled_type, repeat(seq(',', $._assertion)), optional(seq('|', $._type))),
        seq('|', optional($._type)),
      ),

    _assertion: $ => choice($._type, $.lacks, $.labelled_type),

    labelled_type: $ => seq(choice($._type, $.qualified_variable), colons($), $._type),

    lacks: $ => seq($.variable, '\\', $.variable),

    list_type: $ => seq('[', $._type, ']'),

    // Expressions

    _expression: $ => choice($._chain, $._open_chain, $.annotated),

    annotated: $ => seq($._chain, colons($), $._type),

    _chain: $ => choice($._operand, $.infix),

    infix: $ => seq($._links, $._operand),

    _links: $ => repeat1(seq($._operand, $._operator)),

    // These reach as far to the right as they can, so nothing follows them.
    _open_chain: $ => choice($._open_operand, alias($._open_infix, $.infix)),

    _open_infix: $ => seq($._links, $._open_operand),

    _open_operand: $ =>
      choice($._open_term, alias($._open_negation, $.negation), alias($._open_application, $.application)),

    _open_application: $ => seq($._head, repeat($._argument), $._open_term),

    _open_negation: $ => seq('-', $._open_term),

    _open_term: $ => choice($.lambda, $.let, $.if),

    _operand: $ => choice($._term, $.negation),

    negation: $ => seq('-', $._term),

    _term: $ => choice($._head, $.application, $._block_term),

    _block_term: $ => choice($.do, $.case, $.lambda_case, $.multi_way_if),

    application: $ => seq($._head, repeat1($._argument)),

    _head: $ => choice($._atom, $.as_pattern, $.marked_pattern),

    _argument: $ => choice($._atom, $.as_pattern, alias($._marked_argument, $.marked_pattern), $._rare_argument),

    _rare_argument: $ => choice($.type_argument, $._block_term),

    // See `is_prefix` in src/scanner.c.
    type_argument: $ =>
      seq(
        alias($._type_at, '@'),
        choice($.variable, $._module_name, $.wildcard, seq('(', optional($._round_type), ')'), seq('[', optional($._type), ']')),
      ),

    _round_type: $ => choice($._builtin, $._type, $._tuple_type, $._row_type),

    lambda: $ => seq('\\', $._parameters, arrow($), $._expression),

    _parameters: $ => seq($._head, repeat($._argument)),

    let: $ => seq('let', $.declarations, 'in', $._expression),

    if: $ => seq('if', $._if_then, 'else', $._expression),

    _if_then: $ =>
      seq(
        optional($._condition),
        $._expression,
        optional($._semicolon),
        'then',
        $._expression,
        optional($._semicolon),
      ),

    multi_way_if: $ => seq('if', $._guards),

    _guards: $ =>
      seq(
        alias($._layout_open, 'layout_open'),
        repeat1(alias($._guarded_alternative, $.guarded)),
        alias($._layout_close, 'layout_close'),
      ),

    case: $ => seq('case', $._expression, 'of', $.alternatives),

    lambda_case: $ => seq('\\', 'case', $.alternatives),

    alternatives: $ => enclosed($, optional($._alternatives)),

    _alternatives: $ => someItems($, $.alternative),

    alternative: $ => seq($._chain, body($, arrow($), alias($._guarded_alternative, $.guarded))),

    _guarded_alternative: $ => seq('|', separated1(',', $._statement), arrow($), $._expression),

    do: $ => seq('do', optional($._after_do), $.statements),

    statements: $ => enclosed($, optional($._statements)),

    _statements: $ => someItems($, $._statement),

    _statement: $ => choice($._expression, $.bind_statement, $.let_statement),

    bind_statement: $ => seq(choice($._chain, $.annotated), backArrow($), $._expression),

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

    _element: $ => choice($._expression, $.view_pattern),

    parenthesized: $ => seq('(', $._element, ')'),

    // Also `()`, `(,)` and tuple sections.
    tuple: $ => seq('(', optional($._tuple), ')'),

    _tuple: $ => seq(optional($._element), repeat1(seq(',', optional($._element)))),

    left_section: $ => seq('(', $._links, ')'),

    right_section: $ => seq('(', $._right_section, ')'),

    _right_section: $ =>
      seq(choice($.operator, $.constructor_operator, $.qualified_operator, $.infix_name), choice($._chain, $._open_chain)),

    list: $ => seq('[', optional($._list), ']'),

    _list: $ => seq($._element, optional(seq(',', separated1(',', $._element)))),

    sequence: $ => seq('[', $._sequence, ']'),

    _sequence: $ => seq($._expression, optional(seq(',', $._expression)), '..', optional($._expression)),

    comprehension: $ => seq('[', $._comprehension, ']'),

    _comprehension: $ => seq($._expression, '|', separated1(',', choice($._statement, $.query))),

    record: $ => seq($._atom, '{', optional($._field_values), '}'),

    _field_values: $ => separated1(',', choice($.field_value, $.pun, $.record_wildcard)),

    pun: $ => prec.dynamic(1, $._name),

    record_wildcard: _ => '..',

    field_value: $ => seq($._name, '=', $._element),

    row: $ => seq('(', $._row, ')'),

    _row: $ => choice('|', seq(separated1(',', $.field_value), optional(seq('|', $._expression)))),

    // See `is_selector` in src/scanner.c.
    selector: $ => seq(alias($._selector_hash, '#'), $.variable),

    // Patterns that are not also expressions

    as_pattern: $ => seq($._variable, '@', $._head),

    view_pattern: $ => seq($._expression, arrow($), $._element),

    // A mark is the `!` or `~` of a pattern. See `is_mark` in src/scanner.c.
    marked_pattern: $ => seq(alias($._leading_mark, $.mark), $._head),

    _marked_argument: $ => seq(alias($._argument_mark, $.mark), $._head),

    wildcard: _ => '_',

    // Signs

    _arrow: _ => token(choice('->', '→')),

    _back_arrow: _ => token(choice('<-', '←')),

    _double_arrow: _ => token(choice('=>', '⇒')),

    _colons: _ => token(choice('::', '∷')),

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

    integer: _ => new RustRegex(`${digits}|0[xX]${hexDigits}|0[oO](_*[0-7])+|0[bB](_*[01])+`),

    float: _ =>
      new RustRegex(
        String.raw`${digits}(\.${digits}(${exponent})?|${exponent})|` +
          String.raw`0[xX]${hexDigits}(\.[0-9a-fA-F](${hexDigits})?(${binaryExponent})?|${binaryExponent})`,
      ),

    char: _ => /'([^'\\\n]|\\[^\n][^'\s]*)'/,
  },
});
