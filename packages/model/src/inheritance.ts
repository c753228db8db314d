import type { Expression } from "@selfsame/parser";
import { type Class, dottedName } from "./definitions.ts";
import type { Program } from "./program.ts";
import type { Scope } from "./scope.ts";

/** A base's name without type arguments: `abc.Mapping` for `abc.Mapping[K, V]`. Null for a computed base. */
export function baseName(base: Expression): string | null {
  return dottedName(base.kind === "Subscript" ? base.value : base);
}

/** What one file shows of its classes' ancestors. Imports are not followed. */
export class Inheritance {
  /** The classes of each scope, by name. */
  private readonly defined = new Map<Scope | null, Map<string, Class[]>>();

  constructor(program: Program) {
    for (const found of program.classes) {
      const home = (found.scope.outer as Scope).resolve(found.node.name);
      const byName = this.defined.get(home) ?? new Map<string, Class[]>();
      if (!byName.get(found.node.name)?.push(found)) byName.set(found.node.name, [found]);
      this.defined.set(home, byName);
    }
  }

  /** How the class that is called `name` stands to `heir`. Null if this file does not show it to be an ancestor. */
  relation(heir: Class, name: string): "direct" | "distant" | null {
    const ancestors = new Set([heir]);
    for (const ancestor of ancestors) {
      for (const base of ancestor.node.bases.map(baseName)) {
        if (base === name) return ancestor === heir ? "direct" : "distant";
        const next = base === null ? undefined : this.classNamed(base, ancestor);
        if (next) ancestors.add(next);
      }
    }
    if (name !== "object") return null;
    return heir.node.bases.length === 0 ? "direct" : "distant";
  }

  /** The last class of that name which is defined before `heir`, in the scope that the name comes from. */
  classNamed(name: string, heir: Class): Class | undefined {
    const namesakes = this.defined.get((heir.scope.outer as Scope).resolve(name))?.get(name);
    return (
      namesakes?.findLast((found) => found.node.start < heir.node.start) ?? namesakes?.find((found) => found !== heir)
    );
  }
}
