/* The grammar of Walnut's commands, and of the three languages that they quote: formulas, regular
 * expressions and morphisms. The scanner's first token says which of the four is to be read.
 *
 * A command is a word and its arguments; which of those it takes is for walnut/commands.c to say.
 * Phrases live in the parser's arena, and their constructors accept null. */

%require "3.6"
%expect 0
%define api.pure full
%define api.prefix {upc_walnut_}
%define api.token.prefix {TOKEN_}
%define api.value.type {Phrase *}
%define api.location.type {Span}
%define parse.error custom
%locations
%param {void *scanner}
%parse-param {PhraseParser *parser}

%code requires {
#include "walnut/parse.h"
}

%code {
int upc_walnut_lex(UPC_WALNUT_STYPE *value, UPC_WALNUT_LTYPE *span, void *scanner);

#define YYMAXDEPTH (5 * MAX_NESTING)
#define YYLLOC_DEFAULT(whole, parts, count)                                                        \
    ((whole) = (Span){parser->text.source,                                                         \
                      (count) ? YYRHSLOC(parts, 1).begin : YYRHSLOC(parts, 0).end,                 \
                      YYRHSLOC(parts, count).end})

#define LEAF(kind, span) phrase_new(parser, PHRASE_##kind, span)
#define ADD(phrase, child) phrase_add(parser, phrase, child)
#define AS(kind, phrase, span) phrase_as(phrase, PHRASE_##kind, span)
#define CHAIN(left, operator, right) phrase_chain(parser, left, operator, right)

/* With custom reports, Bison calls this only when its stack cannot grow. */
static void upc_walnut_error(const Span *span, void *scanner, PhraseParser *parser, const char *message) {
    phrase_too_deep(parser, *span);
}
}

%token COMMAND FORMULA REGEX MORPHISM
%token NAME "a name" NUMBER "a number" STRING "a text in quotes" FILE_NAME "a file's name"
%token END "`;` or `:`" LETTER "a letter" KEY "a rule such as 0->01" CALL "a call" WORD "a word"
%token QUANTIFIER IFF IMPLIES CONNECTIVE NEGATION COMPARISON SUM PRODUCT MINUS
%token UNION MEET REPEAT CONSTANT

%precedence QUANTIFIER
%left IFF
%left IMPLIES
%left CONNECTIVE
%precedence NEGATION
%left COMPARISON
%left SUM
%left PRODUCT
%precedence MINUS

%%

text: COMMAND command END { parser->result = $2; }
    | FORMULA formula { parser->result = $2; }
    | REGEX regex { parser->result = $2; }
    | REGEX { parser->result = LEAF(EMPTY_WORD, @1); }
    | MORPHISM rules { parser->result = $2; }
    ;

/* ---- Commands ---- */

command: NAME { $$ = ADD(LEAF(LIST, @1), $1); }
       | command argument { $$ = ADD($1, $2); }
       ;

argument: NAME | NUMBER | STRING | FILE_NAME
        | '$' NAME { $$ = AS(PREDICATE, $2, @2); }
        | NAME '=' integer { $$ = AS(VALUED, ADD($1, $3), @1); }
        | '{' integers '}' { $$ = AS(ALPHABET, $2, @$); }
        | '[' marks ']' { $$ = AS(BRACKETS, $2, @$); }
        ;

integer: NUMBER
       | '+' NUMBER { $$ = $2; }
       | '-' NUMBER { $$ = phrase_negated($2, @$); }
       ;

integers: integer { $$ = ADD(LEAF(LIST, @1), $1); }
        | integers ',' integer { $$ = ADD($1, $3); }
        ;

marks: %empty { $$ = LEAF(LIST, @$); }
     | marks mark { $$ = ADD($1, $2); }
     ;

mark: NAME | NUMBER | '+' { $$ = LEAF(SIGN, @1); } | '-' { $$ = LEAF(SIGN, @1); } ;

/* ---- Formulas and terms, which only their meaning tells apart ---- */

formula: NAME | NUMBER | LETTER | word
       | '(' formula ')' { $$ = $2; }
       | CALL ')' { $$ = phrase_reaching($1, @$); }
       | call ')' { $$ = phrase_reaching($1, @$); }
       | QUANTIFIER names formula %prec QUANTIFIER { $$ = ADD(ADD($1, $2), $3); }
       | NEGATION formula { $$ = ADD($1, $2); }
       | MINUS formula { $$ = ADD($1, $2); }
       | formula IFF formula { $$ = CHAIN($1, $2, $3); }
       | formula IMPLIES formula { $$ = CHAIN($1, $2, $3); }
       | formula CONNECTIVE formula { $$ = CHAIN($1, $2, $3); }
       | formula COMPARISON formula { $$ = CHAIN($1, $2, $3); }
       | formula SUM formula { $$ = CHAIN($1, $2, $3); }
       | formula PRODUCT formula { $$ = CHAIN($1, $2, $3); }
       ;

names: NAME { $$ = ADD(LEAF(LIST, @1), $1); }
     | names ',' NAME { $$ = ADD($1, $3); }
     ;

word: WORD '[' formula ']' { $$ = phrase_reaching(ADD($1, $3), @$); }
    | word '[' formula ']' { $$ = phrase_reaching(ADD($1, $3), @$); }
    ;

call: CALL formula { $$ = ADD($1, $2); }
    | call ',' formula { $$ = ADD($1, $3); }
    ;

/* ---- Regular expressions ---- */

regex: meet | regex UNION meet { $$ = CHAIN($1, $2, $3); } ;

meet: sequence | meet MEET sequence { $$ = CHAIN($1, $2, $3); } ;

sequence: repeated | sequence repeated { $$ = CHAIN($1, LEAF(THEN, @2), $2); } ;

repeated: complemented | repeated REPEAT { $$ = ADD($2, $1); } ;

complemented: tuple | CONSTANT
            | NEGATION complemented { $$ = ADD($1, $2); }
            | '(' ')' { $$ = LEAF(EMPTY_WORD, @$); }
            | '(' regex ')' { $$ = $2; }
            | '<' class ']' { $$ = AS(CLASS, $2, @$); }
            | '<' '^' class ']' { $$ = AS(ALL_BUT, $3, @$); }
            ;

tuple: NUMBER { $$ = ADD(LEAF(TUPLE, @1), $1); }
     | '[' integers ']' { $$ = AS(TUPLE, $2, @$); }
     ;

class: range { $$ = ADD(LEAF(LIST, @1), $1); }
     | class range { $$ = ADD($1, $2); }
     ;

range: tuple { $$ = ADD(LEAF(LIST, @1), $1); }
     | tuple '-' tuple { $$ = ADD(ADD(LEAF(LIST, @$), $1), $3); }
     ;

/* ---- Morphisms ---- */

rules: rule { $$ = ADD(LEAF(LIST, @1), $1); }
     | rules rule { $$ = ADD($1, $2); }
     ;

rule: KEY | rule LETTER { $$ = ADD($1, $2); } ;

%%

static int yyreport_syntax_error(const yypcontext_t *context, void *scanner, PhraseParser *parser) {
    yysymbol_kind_t kinds[YYNTOKENS];
    const char *names[YYNTOKENS];
    const int count = yypcontext_expected_tokens(context, kinds, YYNTOKENS);
    for (int i = 0; i < count; i++)
        names[i] = yysymbol_name(kinds[i]);
    phrase_unexpected(parser, *yypcontext_location(context), names, count > 0 ? (size_t)count : 0);
    return 0;
}
