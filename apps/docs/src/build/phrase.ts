import { type Html, html } from "./html.ts";

/** A sentence from a probe or the registry. It is plain text, with code between backticks. */
export function phrase(text: string): Html {
  const parts = text
    .split(/(`[^`]+`|\b__\w+__\b)/)
    .map((part, index) =>
      index % 2 ? html`<code>${part.replaceAll("`", "")}</code>` : part.replace(/(?<=\w)'(?=\w)/g, "’"),
    );
  return html`${parts}`;
}
