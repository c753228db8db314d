export { compare, compareReading } from "./compare.ts";
export { comparisonAsHtml } from "./render/html.ts";
export { type Piece, piecesOf, type RenderOptions } from "./render/lines.ts";
export { comparisonAsMarkdown } from "./render/markdown.ts";
export { comparisonAsText, type TextOptions } from "./render/text.ts";
export { agree, withRuns } from "./runs.ts";
export { sizeOf } from "./size.ts";
export type * from "./types.ts";
