// Cheap signs of noise. Ordinary prose has few, so ../noise.ts need look at little of it.

import { areAmong, areLetters, bytesAt } from './memory';

const AT = 0x40, BACKSLASH = 0x5c, DOLLAR = 0x24, EQUALS = 0x3d, HASH = 0x23, SLASH = 0x2f, UNDERSCORE = 0x5f;
const DOT = 0x2e, HYPHEN = 0x2d, OPENING = 0x28, CLOSING = 0x29, ZERO = 0x30, NINE = 0x39;
const SMALL_A = 0x61, SMALL_Z = 0x7a;

/** The index of the next of these, or else -1: one of `@_/\=#$`, `.a`, `1a`, `a1`, `()` or `--a`. */
export function nextClue(from: i32, length: i32): i32 {
  let found: i32;
  do {
    const first = bytesAt(from), second = bytesAt(from + 1);
    const signs = any(are(first, AT), are(first, UNDERSCORE), are(first, SLASH));
    const moreSigns = any(are(first, BACKSLASH), are(first, EQUALS), areAmong(first, HASH, DOLLAR));
    const mixtures = v128.or(
      v128.and(v128.or(are(first, DOT), areAmong(first, ZERO, NINE)), areLetters(second)),
      v128.and(areLetters(first), areAmong(second, ZERO, NINE)),
    );
    const calls = v128.and(are(first, OPENING), are(second, CLOSING));
    const dashes = v128.and(are(first, HYPHEN), are(second, HYPHEN));
    const options = v128.and(dashes, areAmong(bytesAt(from + 2), SMALL_A, SMALL_Z));
    found = i8x16.bitmask(any(any(signs, moreSigns, mixtures), calls, options));
    from += 16;
  } while (<bool>(<i32>(found == 0) & <i32>(from < length)));
  const index = from - 16 + ctz(found);
  return index < length ? index : -1;
}

@inline
function are(bytes: v128, unit: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(<i8>unit));
}

@inline
function any(one: v128, other: v128, third: v128): v128 {
  return v128.or(v128.or(one, other), third);
}
