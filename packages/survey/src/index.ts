export { type Ranking, rankings } from "./rankings.ts";
export { surveyAsCsv } from "./render/csv.ts";
export { surveyAsMarkdown } from "./render/markdown.ts";
export { callsTable, costTable, gainTable, receiversTable } from "./render/tables.ts";
export { surveyAsText } from "./render/text.ts";
export { Surveyor, survey } from "./surveyor.ts";
export type * from "./types.ts";
