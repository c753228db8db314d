export { type Codec, type Codecs, textDecoderCodecs } from "./codecs.ts";
export { type Decoded, decode, maxSourceBytes, type Undecodable } from "./decode.ts";
