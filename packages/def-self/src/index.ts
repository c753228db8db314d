export { defSelf } from "./def-self.ts";
