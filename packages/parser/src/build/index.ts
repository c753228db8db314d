// What a grammar's actions can call, as `build.NAME`.
export { callArguments, classPatternFields, trail } from "./calls.ts";
export { comprehended, display } from "./displays.ts";
export { checkFutures } from "./futures.ts";
export { arithmetic, augmentedOperator, binary, comparison, conditional, power, unary } from "./operators.ts";
export { argument, parameters, plainParameter } from "./parameters.ts";
export { assignment, branches, endingWith, functionDef, statements, tryKind } from "./statements.ts";
export { concatenation, plainString, template } from "./strings.ts";
export { annotatedTarget, singleTarget, target } from "./targets.ts";
