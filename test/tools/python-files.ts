import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { SourceFile } from "./oracle.ts";

/** The `.py` files below a folder that are plain UTF-8, without those of installed packages. */
export function pythonFilesIn(folder: string): SourceFile[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const name = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === "site-packages" ? [] : pythonFilesIn(name);
    const source = entry.isFile() && name.endsWith(".py") ? readFileSync(name, "utf8") : null;
    return source === null || /^\ufeff|\ufffd/.test(source) ? [] : [{ name, source }];
  });
}
