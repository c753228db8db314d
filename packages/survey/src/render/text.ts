import { type Paint, painter, printable, textTable, thousands, widthOf, wrap } from "@selfsame/report";
import type { Survey } from "../types.ts";
import { type Block, type Item, type OutlineOptions, outlineOf } from "./outline.ts";

interface TextOptions extends OutlineOptions {
  /** Of the terminal. Defaults to 80. */
  width?: number | undefined;
  colour?: boolean | undefined;
}

export function surveyAsText(survey: Survey, options: TextOptions = {}): string {
  const { width = 80, colour = false } = options;
  const paint = painter(colour);
  const parts = outlineOf(survey, options).map((block, index, all) => {
    const before = all[index - 1]?.kind;
    const runsOn =
      before === undefined ||
      (block.kind === "list" && before !== "paragraph") ||
      (block.kind === "paragraph" && (before === "paragraph" || before === "title"));
    return `${runsOn ? "" : "\n"}${linesOf(block, Math.min(width, 100), paint).join("\n")}\n`;
  });
  return parts.join("");
}

function linesOf(block: Block, width: number, paint: Paint): string[] {
  switch (block.kind) {
    case "title":
    case "subheading":
      return [paint("bold", printable(block.text))];
    case "heading":
      return [paint("bold", `── ${printable(block.text)} `.padEnd(Math.min(width, 79), "─"))];
    case "paragraph":
      return wrap(printable(block.text), width);
    case "table":
      return textTable(block.table, paint);
    case "terms": {
      const widest = Math.max(...block.terms.map(([term]) => term.length));
      return block.terms.flatMap(([term, meaning]) =>
        wrap(meaning, width - widest - 2).map((line, at) =>
          paint("dim", `${(at ? "" : term).padEnd(widest)}  ${line}`),
        ),
      );
    }
    case "list":
      return [
        ...wrap(printable(block.title), width - 2).map((line) => `  ${line}`),
        ...block.items.flatMap((item) => itemLines(item, width, paint)),
        ...(block.more > 0 ? [paint("dim", `    and ${thousands(block.more)} more`)] : []),
      ];
  }
}

function itemLines({ place, subject, note }: Item, width: number, paint: Paint): string[] {
  const first = `    ${printable(place)}  ${printable(subject)}`.trimEnd();
  if (note === "") return [first];
  const shown = printable(note);
  if (widthOf(first) + 2 + widthOf(shown) <= width) return [`${first}  ${paint("dim", shown)}`];
  return [first, ...wrap(shown, width - 6).map((line) => `      ${paint("dim", line)}`)];
}
