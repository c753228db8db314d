// `a:f` is `f` bound to `a`. The colon has no space on either side, and is one that Python has no use for:
// slices, dicts, lambdas, annotations and block headers keep theirs.

{
  const [openBrace, closeBrace] = "{}";
  const operandEnds = new Set(["NAME", "STRING", "FSTRING_END", ")", "]", closeBrace]);
  const freeColonsOf = new WeakMap();

  function isFree(index) {
    if (!freeColonsOf.has(tokens)) freeColonsOf.set(tokens, freeColons());
    return freeColonsOf.get(tokens).has(index);
  }

  function isTight(at) {
    return ends[at - 1] === starts[at] && ends[at] === starts[at + 1] && tokens.kind(at + 1) === "NAME";
  }

  function afterParentheses(open) {
    let at = open + 1;
    for (let depth = 1; depth > 0 && at < tokens.count; at++) depth += { "(": 1, ")": -1 }[tokens.kind(at)] ?? 0;
    return at;
  }

  // One pass over the file. A frame is an open bracket, or the statement that is outside them all.
  function freeColons() {
    const free = new Set();
    const outer = [];
    let frame = statementAt(0);
    for (let at = 0; at < tokens.count; at++) {
      const kind = tokens.kind(at);
      if (kind === "(" || kind === "[" || kind === openBrace) {
        const isSubscript = kind === "[" && operandEnds.has(tokens.kind(at - 1));
        outer.push(frame);
        frame = { role: isSubscript ? "slices" : kind === openBrace ? "key" : "", isBrace: kind === openBrace, lambdas: 0 };
      } else if (kind === ")" || kind === "]" || kind === closeBrace) {
        frame = outer.pop() ?? frame;
      } else if (kind === "lambda") {
        frame.lambdas++;
      } else if (frame.lambdas > 0) {
        if (kind === ":") frame.lambdas--;
      } else if (kind === ":") {
        const isAnnotation = frame.role === "target" && tokens.kind(at + 2) !== "(";
        if (isTight(at) && !isAnnotation && frame.role !== "slices" && frame.role !== "key" && frame.role !== "keyword") {
          free.add(at);
          frame.last = at;
        } else if (frame.role === "header" || frame.role === "keyword") {
          frame = statementAt(at + 1);
        } else if (frame.role !== "slices") {
          frame.role = "";
        }
      } else if (/^(?:NEWLINE|INDENT|DEDENT|;)$/.test(kind)) {
        // In `if a:f()`, nothing else can end the header.
        if (frame.role === "header") free.delete(frame.last);
        frame = statementAt(at + 1);
      } else if (frame.isBrace && (kind === "," || kind === "for" || kind === "**")) {
        frame.isBrace = kind !== "for";
        if (kind !== "**" || [",", openBrace].includes(tokens.kind(at - 1))) frame.role = kind === "," ? "key" : "";
      } else if (frame.role === "target" && /^(?:[^=!<>]*=|[<>]{2}=|,|if)$/.test(kind)) {
        frame.role = kind === "if" && frame.mayBeCase ? "header" : "";
      }
    }
    return free;
  }

  function statementAt(at) {
    const kind = tokens.kind(at);
    const mayBeCase = tokens.isWord(at, "case") && !/^[:.=]$/.test(tokens.kind(at + 1));
    let role = /^(?:NAME|\()$/.test(kind) ? "target" : "";
    if (/^(?:if|elif|while|for|with|except|def|async)$/.test(kind) || tokens.isWord(at, "explicit") && /^(?:def|async)$/.test(tokens.kind(at + 1))) role = "header";
    if (/^(?:else|try|finally|class)$/.test(kind)) role = "keyword";
    if ((mayBeCase || tokens.isWord(at, "match")) && tokens.kind(at + 1) === "NAME") role = "header";
    return { role, mayBeCase, lambdas: 0 };
  }
}

Trailer
  = ":" &{ return isTight(position() - 1) && isFree(position() - 1); } attr:NAME {
      return spelled("colon", { kind: "Attribute", value: null, attr, ctx: "Load", ...here() });
    }

// Python takes the parentheses of `with (a):` for those round a list of items, but not in `with (a):f():`.
WithItems
  = &"(" &{ const at = afterParentheses(position()); return isTight(at) && isFree(at); } @WithItem|1.., ","|
