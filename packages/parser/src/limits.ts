/** The first four are CPython's own. The last is above the depth at which its parser gives up. */
export const limits = {
  brackets: 200,
  indentation: 99,
  nestedStrings: 149,
  integerDigits: 4300,
  treeDepth: 10_000,
} as const;
