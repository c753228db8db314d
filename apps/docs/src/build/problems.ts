/** Faults in the content. All are gathered, so that one build reports them all. */
export class Problems {
  private readonly found = new Set<string>();

  /** `place` is `FILE:LINE`, or `FILE:LINE:COLUMN`. */
  add(place: string, message: string): void {
    this.found.add(`${place}: error: ${message}`);
  }

  throwIfAny(): void {
    if (this.found.size > 0) throw new ContentError([...this.found].join("\n"));
  }
}

export class ContentError extends Error {}
