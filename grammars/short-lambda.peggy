// `:x,y:x+y` and `:(x):x**2` are lambdas. Wherever Python already gives the first colon a meaning, Python wins.

{
  const headerColonsOf = new WeakMap();

  // In `except: x: int` and `for x in a,: y: int`, a header ends where an expression could begin.
  function endsHeader(index) {
    if (tokens.kind(index - 1) !== "," && tokens.kind(index - 1) !== "except") return false;
    if (!headerColonsOf.has(tokens)) {
      const colons = new Set();
      for (let at = 0; at < tokens.count; at++) {
        const beginsLine = at === 0 || /^(?:NEWLINE|INDENT|DEDENT)$/.test(tokens.kind(at - 1));
        if (beginsLine && /^(?:for|async|except)$/.test(tokens.kind(at))) colons.add(headerColon(at));
      }
      headerColonsOf.set(tokens, colons);
    }
    return headerColonsOf.get(tokens).has(index);
  }

  function headerColon(from) {
    let [depth, openLambdas, lastClosed] = [0, 0, -1];
    for (let at = from; at < tokens.count && tokens.kind(at) !== "NEWLINE"; at++) {
      const kind = tokens.kind(at);
      if (/^[([{]$/.test(kind)) depth++;
      if (/^[)\]}]$/.test(kind)) depth--;
      if (depth > 0 || (kind !== ":" && kind !== "lambda")) continue;
      if (kind === "lambda" || lastClosed === at - 1 || /^(?:in|else|=)$/.test(tokens.kind(at - 1))) openLambdas++;
      else if (openLambdas-- > 0) lastClosed = at;
      else return at;
    }
    return -1;
  }
}

Lambda
  = ":" !{ return endsHeader(position() - 1); } list:ShortParameters ":" body:Expression {
      return spelled("short lambda", { kind: "Lambda", args: list.args, body, ...here() }, list);
    }

ShortParameters
  = "(" args:LambdaParameters ")" { return { args, parentheses: span() }; }
  / args:LambdaParameters { return { args, parentheses: null }; }

// A slice takes its first colon anyway. This gives it its second, so that `a[::n, i:j]` is still two slices.
OpenSlice
  = ":" ":" step:Expression? { return { kind: "Slice", lower: null, upper: null, step, ...here() }; }
