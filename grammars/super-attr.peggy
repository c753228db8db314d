// `super.f` is already Python's syntax, and only gets a new meaning. `(super).f` keeps the old one.

Atom
  = id:"super"i &"." { return spelled("super attribute", { kind: "Name", id, ctx: "Load", ...here() }); }
  / "(" &{ return touching(); } id:"super"i &{ return touching(); } ")" {
      return spelled("super type", { kind: "Name", id, ctx: "Load", ...here() });
    }
