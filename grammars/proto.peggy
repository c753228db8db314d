// `proto Cat(Feline):` is a class and `talk :(a, b):` a function, whose parentheses may be left out.
// Python reads `talk :(a)` as an annotation, so only the second colon makes it a header.

ClassDef
  = "proto" name:NAME parameters:TypeParameters? inherited:("(" @Arguments ")")? body:Block {
      const { args: bases, keywords } = build.callArguments(inherited ?? []);
      const node = { kind: "ClassDef", name, bases, keywords, body, decorator_list: [], type_params: parameters ?? [], ...here() };
      return build.endingWith(body, spelled("proto", node));
    }

FunctionDef
  = word:(@Explicit &(NAME / "async"))? async:"async"? name:Identifier colon:(":" { return span(); })
    list:(ParameterList / BareParameterList) returns:("->" @Expression)? body:Block {
      const args = spelled("proto parameters", build.parameters(list.items, list), { colon, isBare: list.isBare });
      const signature = { name, args, typeParameters: null, spelling: word && { form: "explicit def", word } };
      return build.functionDef({ start: name.start, end: name.start }, async !== null, signature, returns, body, start());
    }

BareParameterList
  = items:LambdaParameter|1.., ","| ","? &":" { return { items, isBare: true, ...span() }; }
