// Shared by the proposals that hide the receiver. A positional-only receiver leaves its slash behind: `def f(/, x)`.

Signature
  = name:Identifier typeParameters:TypeParameters? &("(" "/") list:ParameterList {
      const [slash, ...others] = list.items;
      // The slash needs a parameter before it. The reader puts the real receiver in this one's place.
      const standIn = build.plainParameter(build.argument({ id: "", start: slash.start, end: slash.start }));
      const args = build.parameters([standIn, slash, ...others], list);
      args.posonlyargs = [];
      return { name, typeParameters, args, spelling: { form: "leading slash", slash } };
    }
