// A special method's header is written like its use: `def self + other:`.
// `def self(a, b):` and `def len(self):` are already Python's syntax, and only get a new meaning.

{
  function withSelf(list) {
    const receiver = build.argument({ id: "self", start: list.start, end: list.start });
    return build.parameters([build.plainParameter(receiver), ...list.items], list);
  }
}

Signature
  = "class" typeParameters:TypeParameters? list:ParameterList {
      const name = { id: "__init__", ...tokens.span(offset()) };
      return { name, typeParameters, args: withSelf(list), spelling: { form: "constructor" } };
    }
  / name:Identifier &{ return name.id === "self"; } typeParameters:TypeParameters? &("(" "/") list:ParameterList {
      return { name, typeParameters, args: withSelf(list), spelling: { form: "call with slash" } };
    }
  / header:OperatorHeader &(":" / "->") {
      const args = build.parameters(header.operands.map(build.plainParameter), span());
      return { name: { id: header.shape, ...span() }, typeParameters: null, args, spelling: { form: "operator", ...header } };
    }

// A header's shape has `a`, `b` and `c` for its operands. The reader looks it up.
OperatorHeader
  = sign:("-" / "+" / "~") a:Operand { return { shape: `${sign}a`, operands: [a] }; }
  / "del" a:Operand "[" b:Operand "]" { return { shape: "del a[b]", operands: [a, b] }; }
  / a:Operand "[" b:Operand "]" "=" c:Operand { return { shape: "a[b] = c", operands: [a, b, c] }; }
  / a:Operand "[" b:Operand "]" { return { shape: "a[b]", operands: [a, b] }; }
  / a:Operand sign:InfixSign b:Operand { return { shape: `a ${sign} b`, operands: [a, b] }; }

InfixSign
  = ArithmeticOperator / "**" / AugmentedOperator / "<" / "<=" / "==" / "!=" / ">" / ">=" / "in"

Operand
  = name:Identifier { return build.argument(name); }
  / "(" @AnnotatedName ")"
