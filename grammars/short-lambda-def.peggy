// `def(x): x**2` is a lambda.

Lambda
  = "def" list:BracketedParameters ":" body:Expression {
      return spelled("short lambda", { kind: "Lambda", args: list.args, body, ...here() }, list);
    }
  / "def" BracketedParameters ":" "return" {
      fail(tokens.span(position() - 1), "the body of a 'def' without a name is one expression", "remove 'return'");
    }

BracketedParameters
  = "(" args:LambdaParameters ")" { return { args, parentheses: span() }; }
