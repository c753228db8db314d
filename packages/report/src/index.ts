export { csv } from "./csv.ts";
export { counted, listed, percent, thousands, withShare } from "./figures.ts";
export { escapeHtml } from "./html.ts";
export { codeFence, codeSpan, escapeMarkdown, markdownTable } from "./markdown.ts";
export { type Table, textTable } from "./table.ts";
export { type Paint, painter, printable, type Style, widthOf, wrap } from "./terminal.ts";
