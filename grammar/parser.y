/* The grammar of specifications, digit patterns included. It builds a syntax tree and knows no
 * types: whether `a + b` is a term or a set is for the checker to say.
 *
 * Nodes live in the parser's arena, so nothing needs a destructor, and their constructors accept
 * null, so an action need not test for a failed allocation. */

%require "3.6"
%expect 0
%define api.pure full
%define api.prefix {upc_yy}
%define api.token.prefix {TOKEN_}
%define api.value.type {Syntax *}
%define api.location.type {Extent}
%define parse.error custom
%locations
%param {void *scanner}
%parse-param {Parser *parser}

%code requires {
#include "lang/parse.h"
}

%code {
int upc_yylex(UPC_YYSTYPE *value, UPC_YYLTYPE *extent, void *scanner);

#define YYMAXDEPTH (5 * MAX_NESTING)
#define YYLLOC_DEFAULT(whole, parts, count)                                                        \
    ((whole).begin = (count) ? YYRHSLOC(parts, 1).begin : YYRHSLOC(parts, 0).end,                  \
     (whole).end = YYRHSLOC(parts, count).end)

#define LEAF(kind, extent) syntax_new(parser, SYNTAX_##kind, extent)
#define ADD(node, child) syntax_add(parser, node, child)
#define UNARY(kind, extent, child) ADD(LEAF(kind, extent), child)
#define BINARY(kind, extent, left, right) ADD(UNARY(kind, extent, left), right)
#define CHAIN(kind, left, sign, at, right) syntax_chain(parser, SYNTAX_##kind, left, sign, at, right)

/* With custom reports, Bison calls this only when its stack cannot grow. */
static void upc_yyerror(const Extent *extent, void *scanner, Parser *parser, const char *message) {
    parse_too_deep(parser, *extent);
}
}

%token NUMBER "a number" NAME "a name" STRING "a file name in quotes"
%token BASE "`base`" ORDER "`order`" CONST "`const`" SET "`set`" DEF "`def`" SEQ "`seq`"
%token ASSERT "`assert`" INCLUDE "`include`" LOAD "`load`" PERIODIC "`periodic`"
%token LSD "`lsd`" MSD "`msd`" PADDED "`padded`" TRUE "`true`" FALSE "`false`"
%token EXISTS "`exists`" FORALL "`forall`" IFF "`<->`" IMPLIES "`->`"
%token OR "`or`" XOR "`xor`" AND "`and`" NOT "`not`" IN "`in`" NOT_IN "`not in`"
%token RELATION "a comparison" MOD "`mod`" OPEN_MOD "`(mod`" DOTS "`..`" KNOWN_SET "a set"
%token OPEN_PATTERN "a pattern" CLOSE_PATTERN "`/`" DIGITS "a digit" REPEAT "a repeat count"
%token NO_DIGIT "an anchor" OPEN_CLASS "`[`" DIGIT_TUPLE "a tuple of digits"

%precedence ':'
%left IFF
%left IMPLIES /* one chain, which the checker reads to the right */
%left OR
%left XOR
%left AND
%precedence NOT
%left '|'
%left '&' '\\'
%left '+' '-'
%left '*' '/' '%' MOD
%precedence '~'
%right '^'

%%

/* The scanner ends the text with a `;`, so the last statement may omit its own. */
statements
    : %empty { $$ = NULL; }
    | statements ';'
    | statements statement ';' { ADD(parser->file, $2); }
    | statements error ';' { yyerrok; }
    ;

statement
    : BASE value { $$ = UNARY(BASE, @$, $2); }
    | ORDER LSD { $$ = syntax_flag(LEAF(ORDER, @$), FLAG_LSD); }
    | ORDER MSD { $$ = syntax_flag(LEAF(ORDER, @$), FLAG_MSD); }
    | CONST NAME '=' formula { $$ = BINARY(CONST, @$, $2, $4); }
    | SET NAME '=' formula { $$ = BINARY(SET, @$, $2, $4); }
    | SEQ NAME '=' sequence_body { $$ = BINARY(SEQ, @$, $2, $4); }
    | SEQ NAME '[' names ']' '=' sequence_body { $$ = ADD(BINARY(SEQ, @$, $2, $4), $7); }
    | DEF NAME '(' parameters ')' '=' formula { $$ = ADD(BINARY(DEF, @$, $2, $4), $7); }
    | ASSERT formula { $$ = UNARY(ASSERT, @$, $2); }
    | INCLUDE STRING { $$ = UNARY(INCLUDE, @$, $2); }
    | formula { $$ = UNARY(RESULT, @$, $1); }
    ;

sequence_body: formula | NAME STRING { $$ = BINARY(MORPHISM, @$, $1, $2); };

parameters: %empty { $$ = LEAF(LIST, @$); } | names;
names: name { $$ = UNARY(LIST, @$, $1); } | names ',' name { $$ = ADD($1, $3); };

/* A numeration belongs only where a variable is bound, which the checker sees to. */
name: NAME | NAME '@' numeration { $$ = syntax_annotate($1, $3); };
numeration
    : NUMBER
    | '-' NUMBER { $$ = UNARY(NEGATION, @$, $2); }
    | NAME
    | NAME '(' arguments ')' { $$ = BINARY(CALL, @$, $1, $3); }
    | LOAD STRING { $$ = UNARY(LOAD, @$, $2); }
    ;

/* ---- Formulas ---- */

formula
    : quantified
    | formula IFF formula { $$ = CHAIN(IFF, $1, SIGN_NONE, @2, $3); }
    | formula IMPLIES formula { $$ = CHAIN(IMPLIES, $1, SIGN_NONE, @2, $3); }
    | formula OR formula { $$ = CHAIN(OR, $1, SIGN_NONE, @2, $3); }
    | formula XOR formula { $$ = CHAIN(XOR, $1, SIGN_NONE, @2, $3); }
    | formula AND formula { $$ = CHAIN(AND, $1, SIGN_NONE, @2, $3); }
    | NOT formula { $$ = UNARY(NOT, @$, $2); }
    | comparison
    | comparison OPEN_MOD value ')' { $$ = BINARY(CONGRUENCE, @$, $1, $3); }
    | value IN value { $$ = BINARY(IN, @$, $1, $3); }
    | value not_in value { $$ = UNARY(NOT, @$, BINARY(IN, @$, $1, $3)); }
    | value
    ;

not_in: NOT IN | NOT_IN;

quantified
    : quantifier bindings ':' formula { $$ = syntax_extend(ADD(ADD($1, $2), $4), @$); }
    | quantifier bindings quantified { $$ = syntax_extend(ADD(ADD($1, $2), $3), @$); }
    ;

quantifier: EXISTS { $$ = LEAF(EXISTS, @$); } | FORALL { $$ = LEAF(FORALL, @$); };

bindings: binding { $$ = UNARY(LIST, @$, $1); } | bindings ',' binding { $$ = ADD($1, $3); };

binding
    : name
    | name IN value { $$ = BINARY(IN, @$, $1, $3); }
    | tuple IN value { $$ = BINARY(IN, @$, $1, $3); }
    | name RELATION value { $$ = CHAIN(COMPARISON, $1, syntax_sign($2), @2, $3); }
    ;

comparison
    : value relation value { $$ = CHAIN(COMPARISON, $1, syntax_sign($2), @2, $3); }
    | comparison relation value { $$ = CHAIN(COMPARISON, $1, syntax_sign($2), @2, $3); }
    ;

relation: RELATION | '=';

/* ---- Terms and sets ---- */

value: operand | value '|' value { $$ = CHAIN(UNION, $1, SIGN_NONE, @2, $3); };

/* Apart from `|`, so that `{ n | ...` can only start a set builder. */
operand
    : operand '&' operand { $$ = CHAIN(INTERSECTION, $1, SIGN_NONE, @2, $3); }
    | operand '\\' operand { $$ = CHAIN(INTERSECTION, $1, SIGN_MINUS, @2, $3); }
    | operand '+' operand { $$ = CHAIN(SUM, $1, SIGN_NONE, @2, $3); }
    | operand '-' operand { $$ = CHAIN(SUM, $1, SIGN_MINUS, @2, $3); }
    | operand '*' operand { $$ = CHAIN(PRODUCT, $1, SIGN_NONE, @2, $3); }
    | operand '/' operand { $$ = CHAIN(PRODUCT, $1, SIGN_DIVIDE, @2, $3); }
    | operand '%' operand { $$ = CHAIN(PRODUCT, $1, SIGN_PERCENT, @2, $3); }
    | operand MOD operand { $$ = CHAIN(PRODUCT, $1, SIGN_MOD, @2, $3); }
    | '-' operand %prec '~' { $$ = UNARY(NEGATION, @$, $2); }
    | '~' operand { $$ = UNARY(COMPLEMENT, @$, $2); }
    | operand '^' operand { $$ = BINARY(POWER, @$, $1, $3); }
    | NUMBER
    | name
    | tuple
    | KNOWN_SET
    | TRUE { $$ = LEAF(TRUE, @$); }
    | FALSE { $$ = LEAF(FALSE, @$); }
    | '(' formula ')' { $$ = syntax_extend(syntax_flag($2, FLAG_ENCLOSED), @$); }
    | NAME '(' arguments ')' { $$ = BINARY(CALL, @$, $1, $3); }
    | NAME '[' terms ']' { $$ = BINARY(INDEX, @$, $1, $3); }
    | '[' arguments ']' { $$ = UNARY(BRACKETS, @$, $2); }
    | PERIODIC '(' formula ')' { $$ = UNARY(PERIODIC, @$, $3); }
    | '{' '}' { $$ = LEAF(ENUMERATION, @$); }
    | '{' elements '}' { $$ = syntax_extend($2, @$); }
    | '{' elements ',' '}' { $$ = syntax_extend($2, @$); }
    | '{' member such_that formula '}' { $$ = BINARY(BUILDER, @$, $2, $4); }
    | '{' member IN operand such_that formula '}' { $$ = ADD(BINARY(BUILDER, @$, $2, $6), $4); }
    | words
    ;

member: name | tuple;
such_that: ':' | '|';

tuple: components ')' { $$ = syntax_extend($1, @$); };
components
    : '(' formula ',' formula { $$ = BINARY(TUPLE, @$, $2, $4); }
    | components ',' formula { $$ = ADD($1, $3); }
    ;

arguments: %empty { $$ = LEAF(LIST, @$); } | terms;
terms: formula { $$ = UNARY(LIST, @$, $1); } | terms ',' formula { $$ = ADD($1, $3); };

elements
    : element { $$ = UNARY(ENUMERATION, @$, $1); }
    | elements ',' element { $$ = ADD($1, $3); }
    ;

element
    : operand
    | operand DOTS { $$ = UNARY(RANGE, @$, $1); }
    | operand DOTS operand { $$ = BINARY(RANGE, @$, $1, $3); }
    ;

words
    : LOAD STRING { $$ = UNARY(LOAD, @$, $2); }
    | OPEN_PATTERN choice CLOSE_PATTERN { $$ = UNARY(PATTERN, @$, $2); parse_anchors(parser, $2); }
    | LSD words { $$ = syntax_extend(syntax_flag($2, FLAG_LSD), @$); }
    | MSD words { $$ = syntax_extend(syntax_flag($2, FLAG_MSD), @$); }
    | PADDED words { $$ = syntax_extend(syntax_flag($2, FLAG_PADDED), @$); }
    ;

/* ---- Digit patterns ---- */

choice: sequence { $$ = UNARY(CHOICE, @$, $1); } | choice '|' sequence { $$ = ADD($1, $3); };
sequence: %empty { $$ = LEAF(SEQUENCE, @$); } | sequence piece { $$ = ADD($1, $2); };

piece
    : DIGITS
    | DIGIT_TUPLE
    | NO_DIGIT
    | OPEN_CLASS class ']' { $$ = syntax_extend(ADD($1, $2), @$); }
    | '(' choice ')' { $$ = syntax_extend($2, @$); }
    | piece REPEAT { $$ = syntax_extend(ADD($2, $1), @$); }
    ;

class: digits { $$ = UNARY(LIST, @$, $1); } | class digits { $$ = ADD($1, $2); };
digits: DIGITS | DIGIT_TUPLE | DIGITS '-' DIGITS { $$ = BINARY(RANGE, @$, $1, $3); };

%%

static int yyreport_syntax_error(const yypcontext_t *context, void *scanner, Parser *parser) {
    yysymbol_kind_t kinds[YYNTOKENS];
    const char *expected[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, kinds, YYNTOKENS);
    for (int i = 0; i < count; i++)
        expected[i] = yysymbol_name(kinds[i]);
    parse_unexpected(parser, *yypcontext_location(context), expected, count > 0 ? count : 0);
    return 0;
}
