// `def Point.move(self, dx):` defines a function and assigns it to `Point.move`.

Signature
  = owner:(@Identifier ".")+ signature:StandardSignature {
      return { ...signature, spelling: { form: "assigning def", owner } };
    }
