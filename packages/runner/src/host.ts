import { isAbsolute, relative } from "node:path";
import type { RuntimeModule } from "@selfsame/proposal-kit";
import { type Codecs, decode } from "@selfsame/source";
import { diagnose, findMarker, type Registry, transpile } from "@selfsame/transpiler";
import type { Job, Translation } from "./protocol.ts";
import { accepted, refusal, rendered } from "./translation.ts";

export interface ImportOptions {
  /** The syntax of imported `.selfpy` files that have no marker. */
  from?: string | undefined;
  registry?: Registry | undefined;
  codecs?: Codecs | undefined;
}

/** Answers the questions of one program, and of the processes that it starts. */
export class Host {
  private readonly runtime = new Map<string, RuntimeModule>();
  private readonly translated = new Map<string, { bytes: string; translation: Translation }>();

  constructor(
    private readonly job: Job,
    private readonly options: ImportOptions,
  ) {}

  readonly answer = ([kind, path = "", bytes = ""]: readonly string[]): unknown => {
    if (kind === "job") return { ...this.job, runtime: [...this.runtime.values()] };
    if (kind === "translate") return this.translate(path, bytes);
    throw new Error(`Python asked for '${kind}', which is not known`);
  };

  private translate(path: string, bytes: string): Translation {
    // Each child of `multiprocessing` asks again. Warnings are given once.
    const earlier = this.translated.get(path);
    if (earlier?.bytes === bytes) return earlier.translation;
    const translation = translateFile(path, Buffer.from(bytes, "latin1"), this.options);
    this.translated.set(path, { bytes, translation: translation.ok ? { ...translation, warnings: "" } : translation });
    for (const module of translation.ok ? translation.runtime : []) this.runtime.set(module.name, module);
    return translation;
  }
}

function translateFile(path: string, bytes: Uint8Array, { from, registry, codecs }: ImportOptions): Translation {
  const below = relative(".", path);
  const name = below.startsWith("..") || isAbsolute(below) ? path : below;
  const decoded = decode(bytes, codecs);
  const { text } = decoded;
  if (!decoded.ok) return refusal(text, diagnose(text, [{ severity: "error", ...decoded.fault }]), name);
  const result = transpile(text, { from: findMarker(text) ? undefined : from, fileName: path, registry });
  if (!result.ok) return refusal(text, result.diagnostics, name);
  return { ...accepted(text, result, isReadByPython(bytes)), warnings: rendered(text, result.diagnostics, name) };
}

/** Python reads every encoding that Selfsame does, except UTF-16, which alone has zero bytes. */
export function isReadByPython(bytes: Uint8Array): boolean {
  return !bytes.includes(0);
}
