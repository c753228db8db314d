// `self->x` is `self.x`.
//
// The grammar reads Python's tokens. A rule with the name of one of Python's own is tried before that one.

AttributeTrailer
  = arrow:("->" { return span(); }) attr:NAME {
      // It builds the node that standard Python would, and marks it for the reader.
      return spelled("my-proposal arrow", { kind: "Attribute", value: null, attr, ctx: "Load", ...here() }, { arrow });
    }
