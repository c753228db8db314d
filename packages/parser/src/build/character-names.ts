import { hashGaps } from "../../generated/character-names.ts";
import { firstDigit, gapBase, largestGap, nameHash } from "./name-hash.ts";

const hangulSyllable =
  /^HANGUL SYLLABLE (?:GG|DD|BB|SS|JJ|[GNDRMBSJCKTPH])?(?:Y?AE?|Y?EO?|Y?[OU]|WAE?|OE|WEO?|[WY]?I|EU)(?:G[GS]?|N[GJH]?|L[GMBSTPH]?|BS?|SS?|[DMJCKTPH])?$/;

let knownHashes: Set<number> | undefined;

/**
 * Whether `\N{name}` names a character. The names would take a megabyte, so only their hashes are kept:
 * about one wrong name in 1,600 passes here, and is then refused by CPython.
 */
export function isCharacterName(name: string): boolean {
  const ideograph = /^CJK UNIFIED IDEOGRAPH-([0-9A-F]{4,5})$/.exec(name)?.[1];
  if (ideograph)
    return /(?![\uf900-\ufaff])\p{Unified_Ideograph}/u.test(String.fromCodePoint(Number.parseInt(ideograph, 16)));
  knownHashes ??= readHashes();
  return hangulSyllable.test(name) || knownHashes.has(nameHash(name.toUpperCase()));
}

function readHashes(): Set<number> {
  const hashes = new Set<number>();
  for (let hash = 0, at = 0; at < hashGaps.length; at += 2) {
    const gap = (hashGaps.charCodeAt(at) - firstDigit) * gapBase + hashGaps.charCodeAt(at + 1) - firstDigit;
    hash += gap;
    if (gap < largestGap) hashes.add(hash);
  }
  return hashes;
}
