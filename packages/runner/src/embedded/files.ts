import { readdirSync, realpathSync, statSync } from "node:fs";
import { join, parse } from "node:path";
import type { FileSystem } from "./emscripten.ts";

/** Pyodide keeps its standard library and its devices here. */
const reserved = new Set(["lib", "dev", "proc"]);
const realRoot = "/dev/root";

/** Shows the real files at their real paths. Emscripten cannot mount over its own root, so each entry goes by itself. */
export function mountRealFiles(files: FileSystem): void {
  const { root } = parse(process.cwd());
  const mount = (real: string, path: string): void => {
    files.mkdirTree(path);
    files.mount(files.filesystems.NODEFS, { root: real }, path);
  };
  mount(root, realRoot);
  for (const name of readdirSync(root).filter((entry) => !reserved.has(entry))) {
    try {
      const real = realpathSync(join(root, name));
      if (statSync(real).isDirectory()) mount(real, `/${name}`);
      else files.symlink(`${realRoot}/${name}`, `/${name}`);
    } catch {
      // What this user may not look at stays out of sight.
    }
  }
}

/** The questions of `host.py` are written to this device, and their answers read from it. */
export function addHostDevice(files: FileSystem, answer: (question: string[]) => string): void {
  let reply = Buffer.alloc(0);
  const device = files.makedev(240, 0);
  files.registerDevice(device, {
    write(_, heap, offset, length): number {
      reply = Buffer.from(answer(JSON.parse(Buffer.from(heap.buffer, offset, length).toString())));
      return length;
    },
    read(_, heap, offset, length): number {
      const copied = reply.copy(Buffer.from(heap.buffer, offset, length));
      reply = reply.subarray(copied);
      return copied;
    },
  });
  files.mkdev("/dev/selfsame", device);
}
