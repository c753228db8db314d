import type { Links } from "./links.ts";
import type { Problems } from "./problems.ts";

/** What every page is made with. */
export interface Context {
  /** The folder that holds docs/, grammars/ and the other files that pages link to. */
  readonly repository: string;
  readonly links: Links;
  readonly problems: Problems;
}
