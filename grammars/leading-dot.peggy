// `.x` is an attribute of the receiver. It is read only where an operand begins, so wherever Python already gives
// a dot a meaning, Python wins.

Atom
  = ReceiverAttribute

PatternNameStart
  = ReceiverAttribute

ReceiverAttribute
  = "." attr:NAME {
      const value = { kind: "Name", id: "__self__", ctx: "Load", ...here() };
      value.end = value.start;
      return { kind: "Attribute", value: spelled("leading dot", value), attr, ctx: "Load", ...here() };
    }
