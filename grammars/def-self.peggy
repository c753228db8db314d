// `def self.move(dx):` is `def move(self, dx):`.

Signature
  = receiver:Identifier "." name:Identifier typeParameters:TypeParameters? list:ParameterList {
      const args = build.parameters([build.plainParameter(build.argument(receiver)), ...list.items], list);
      return { name, typeParameters, args, spelling: { form: "dotted def", receiver } };
    }
  / NAME "." NAME "." NAME {
      fail(span(), "a method's name can have only one dot", "write the receiver, a dot and the name: def self.name()");
    }
