export { superAttr } from "./super-attr.ts";
