/**
 * The strings that outlive their file. In V8 a piece of a string is a view that keeps the whole alive, so a kept
 * name would keep its source. These are real copies, each made once.
 */
export class Strings {
  private readonly copies = new Map<string, string>();

  keep(text: string): string {
    let copy = this.copies.get(text);
    if (copy === undefined) {
      copy = JSON.parse(JSON.stringify(text)) as string;
      this.copies.set(copy, copy);
    }
    return copy;
  }
}
