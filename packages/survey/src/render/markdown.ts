import { codeSpan, escapeMarkdown, markdownTable, thousands } from "@selfsame/report";
import type { Survey } from "../types.ts";
import { type Block, type Item, type OutlineOptions, outlineOf } from "./outline.ts";

const depths = { title: "#", heading: "##", subheading: "###" };

export function surveyAsMarkdown(survey: Survey, options: OutlineOptions = {}): string {
  return `${outlineOf(survey, options).map(markdownOf).join("\n\n")}\n`;
}

function markdownOf(block: Block): string {
  switch (block.kind) {
    case "paragraph":
      return escapeMarkdown(block.text);
    case "table":
      return markdownTable(block.table);
    case "terms":
      return block.terms.map(([term, meaning]) => `- **${term}**: ${meaning}`).join("\n");
    case "list":
      return [
        `- ${escapeMarkdown(block.title)}`,
        ...block.items.map(itemOf),
        ...(block.more > 0 ? [`  - and ${thousands(block.more)} more`] : []),
      ].join("\n");
    default:
      return `${depths[block.kind]} ${escapeMarkdown(block.text)}`;
  }
}

function itemOf({ place, subject, note }: Item): string {
  return `  - ${[codeSpan(place), subject && codeSpan(subject), escapeMarkdown(note)].filter(Boolean).join(" ")}`;
}
