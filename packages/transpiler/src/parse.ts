import { Program } from "@selfsame/model";
import { type Parsed, SyntaxFault } from "@selfsame/parser";
import type { Proposal } from "@selfsame/proposal-kit";
import { grammarsOf, resolveSyntax, SyntaxNameError } from "./syntax.ts";
import type { Registry, Syntax } from "./types.ts";

export const python: Syntax = { name: "python", proposals: [] };

export function parse(source: string, syntax: Syntax, registry: Registry): Program | SyntaxFault {
  try {
    const parsed = registry.parser.parse(source, grammarsOf(syntax.proposals));
    return parsed.ok
      ? new Program(parsed.tree, parsed.tokens)
      : (switchedOff(parsed, syntax, registry) ?? parsed.fault);
  } catch (thrown) {
    if (thrown instanceof SyntaxFault) return thrown;
    // Only a grammar's own actions, or the nodes that they built, can fail in another way.
    if (syntax.proposals.length === 0 || !(thrown instanceof Error)) throw thrown;
    return new SyntaxFault(
      { start: 0, end: 0 },
      `an action in the grammar of ${syntax.name} failed: ${thrown.message}`,
    );
  }
}

/** If the faulty line is right in another proposal, says which. */
function switchedOff(failed: Parsed & { ok: false }, syntax: Syntax, registry: Registry): SyntaxFault | null {
  const active = grammarsOf(syntax.proposals);
  const tried = new Set<string>();
  const reads = (proposal: Proposal): boolean => {
    const added = grammarsOf(resolveSyntax(proposal.id, registry).proposals).filter((name) => !active.includes(name));
    if (added.length === 0 || tried.size === tried.add(added.join()).size) return false;
    try {
      return failed.passesWith([...active, ...added]);
    } catch {
      // A faulty action in a proposal that is off must not hide the real error.
      return false;
    }
  };
  const owner = registry.proposals.find(reads);
  if (!owner) return null;
  const message = `this is the syntax of ${owner.id}, which is not switched on`;
  return new SyntaxFault(
    failed.fault,
    message,
    `read the file as ${combined(syntax, owner, registry)}, with --from or a '# selfsame:' comment`,
  );
}

function combined(syntax: Syntax, added: Proposal, registry: Registry): string {
  if (syntax.proposals.length === 0) return added.id;
  try {
    return resolveSyntax(`${syntax.name}+${added.id}`, registry).name;
  } catch (thrown) {
    if (thrown instanceof SyntaxNameError) return added.id;
    throw thrown;
  }
}
