// Roman numerals, which are no language's words.

const C = 0x63, D = 0x64, I = 0x69, L = 0x6c, M = 0x6d, V = 0x76, X = 0x78;
const LOW: u32 = (1 << (I & 31)) | (1 << (V & 31)) | (1 << (X & 31));
const ANY: u32 = LOW | (1 << (C & 31)) | (1 << (D & 31)) | (1 << (L & 31)) | (1 << (M & 31));
const MOST_REPEATS = 4;

/** A quick test of a word's ends. In small letters only low numbers are usual, and `dii` or `mii` is a word. */
@inline
export function mayBeNumeral(first: i32, last: i32, isInCapitals: bool): bool {
  return <bool>(((LOW | (ANY & -(<u32>isInCapitals))) >> first) & (ANY >> last) & 1);
}

/** For folded letters that end in a 0. */
export function isNumeral(letters: usize, length: i32, capitals: i32, followsNumeral: bool): bool {
  const ones = afterDigit(afterDigit(afterRepeats(letters, M), C, D, M), X, L, C);
  if (load<u16>(afterDigit(ones, I, V, X)) != 0) return false;
  // In a row of numerals, even one that could be a word or an initial is a numeral.
  return (followsNumeral && capitals == length) || !isLikeWord(letters, length);
}

/** A single letter; ci, di, li, mi, vi and xi; dix and mix; civ, div and liv. */
function isLikeWord(letters: usize, length: i32): bool {
  const first = <i32>load<u16>(letters);
  if (length == 1) return true;
  if (length > 3 || load<u16>(letters, 2) != I || first == I) return false;
  const last = <i32>load<u16>(letters, 4);
  return length == 2 || (last == X && (first == D || first == M)) || (last == V && first < M);
}

function afterDigit(at: usize, one: i32, five: i32, ten: i32): usize {
  const next = <i32>load<u16>(at, 2);
  if (load<u16>(at) == one && (next == five || next == ten)) return at + 4;
  return afterRepeats(load<u16>(at) == five ? at + 2 : at, one);
}

function afterRepeats(at: usize, letter: i32): usize {
  for (let repeats = 0; repeats < MOST_REPEATS && load<u16>(at) == letter; repeats++) at += 2;
  return at;
}
