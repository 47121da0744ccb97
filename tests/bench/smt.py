"""Puts a spelling to z3, if it is arithmetic under leading quantifiers `exists`.

Such a formula is also one of Python's expressions, so Python's parser reads it.
"""

import ast
import re

QUANTIFIER = re.compile(r"exists ([\w, ]+?)(?: in \{(\d+)\.\.(\d+)\}| (< [\d^]+))?: ")
OPERATORS: dict[type[ast.AST], str] = {
    ast.And: "and",
    ast.Or: "or",
    ast.Not: "not",
    ast.Add: "+",
    ast.Sub: "-",
    ast.USub: "-",
    ast.Mult: "*",
    ast.Div: "div",
    ast.Mod: "mod",
    ast.Eq: "=",
    ast.NotEq: "distinct",
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
}


def comparison(left: ast.expr, operator: ast.cmpop, right: ast.expr) -> str:
    if not isinstance(right, ast.Set):
        return f"({OPERATORS[type(operator)]} {term(left)} {term(right)})"
    member = f"(or {' '.join(comparison(left, ast.Eq(), item) for item in right.elts)})"
    return member if isinstance(operator, ast.In) else f"(not {member})"


def term(node: ast.expr) -> str:
    match node:
        case ast.Constant(value):
            return str(value)
        case ast.Name(name):
            return name
        case ast.BinOp(ast.Constant(int(base)), ast.Pow(), ast.Constant(int(exponent))):
            return str(base**exponent)
        case ast.BinOp(left, operator, right) if type(operator) in OPERATORS:
            return f"({OPERATORS[type(operator)]} {term(left)} {term(right)})"
        case ast.UnaryOp(sign, operand) if type(sign) in OPERATORS:
            return f"({OPERATORS[type(sign)]} {term(operand)})"
        case ast.BoolOp(connective, operands):
            return f"({OPERATORS[type(connective)]} {' '.join(map(term, operands))})"
        case ast.Compare(left, operators, rights):
            return f"(and {' '.join(map(comparison, [left, *rights], operators, rights))})"
    raise SyntaxError(ast.dump(node))


def find_a_member(text: str) -> str | None:
    """A script in SMT-LIB that asks for any n above 0 of which the formula holds."""
    variables, facts = ["n"], ["n > 0"]
    while found := QUANTIFIER.match(text):
        listed, low, high, bound = found.groups()
        for name in listed.split(", "):
            variables.append(name)
            facts.append(f"{low} <= {name} <= {high}" if high else f"0 <= {name} {bound or ''}")
        text = text[found.end() :]
    try:
        trees = [ast.parse(fact.replace("^", "**"), mode="eval") for fact in [*facts, text]]
        assertions = [f"(assert {term(tree.body)})" for tree in trees]
    except (SyntaxError, RecursionError):
        return None
    declarations = [f"(declare-const {name} Int)" for name in variables]
    commands = ["(set-logic QF_LIA)", *declarations, *assertions, "(check-sat)", "(get-value (n))"]
    return "\n".join(commands) + "\n"
