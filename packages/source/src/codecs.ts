export interface Codec {
  /** Gives U+FFFD for bytes that mean nothing in this encoding. */
  decode(bytes: Uint8Array): string;
  encode?(text: string): Uint8Array;
}

/** Finds a legacy encoding by the name of its Python module, such as `cp1252` or `euc_jp`. */
export type Codecs = (name: string) => Codec | undefined;

/** The encodings that a browser can read. It cannot write them. */
export const textDecoderCodecs: Codecs = (name) => {
  try {
    return new TextDecoder(name.replaceAll("_", "-"));
  } catch {
    return undefined;
  }
};
