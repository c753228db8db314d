/** Tokens as they are found, in arrays that double when full. */
export class TokenList {
  count = 0;
  kinds: Uint8Array;
  starts: Int32Array;
  ends: Int32Array;

  constructor(capacity: number) {
    [this.kinds, this.starts, this.ends] = allocate(capacity);
  }

  add(kind: number, start: number, end: number): void {
    // One slot stays free, so that the parser may look past the last token.
    if (this.count + 1 >= this.kinds.length) this.grow();
    this.kinds[this.count] = kind;
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
  }

  private grow(): void {
    const { kinds, starts, ends } = this;
    [this.kinds, this.starts, this.ends] = allocate(kinds.length * 2);
    this.kinds.set(kinds);
    this.starts.set(starts);
    this.ends.set(ends);
  }
}

function allocate(capacity: number): [Uint8Array, Int32Array, Int32Array] {
  const buffer = new ArrayBuffer(capacity * 9);
  return [
    new Uint8Array(buffer, capacity * 8, capacity),
    new Int32Array(buffer, 0, capacity),
    new Int32Array(buffer, capacity * 4, capacity),
  ];
}
