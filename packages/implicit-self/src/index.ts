export { implicitSelf } from "./implicit-self.ts";
