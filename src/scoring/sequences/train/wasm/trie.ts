import { allocate, unfilled, zeros } from './scratch';

/** A `Profile`, several end to end, or a `Table`: see ../../profile.ts. */
@unmanaged
export class Trie {
  runs: i32;
  entries: i32;
  unknownCost: i32;
  children: StaticArray<u16>;
  letters: StaticArray<u16>;
  sharers: StaticArray<u8>;
  columns: StaticArray<u8>;
  costs: StaticArray<i8>;
  variances: StaticArray<i8>;
}

/** With so many runs, and as many entries. */
export function newTrie(size: i32): Trie {
  const trie = changetype<Trie>(allocate(offsetof<Trie>()));
  trie.runs = trie.entries = size;
  trie.children = zeros<u16>(size);
  trie.letters = unfilled<u16>(size);
  trie.sharers = unfilled<u8>(size);
  trie.columns = unfilled<u8>(size);
  trie.costs = unfilled<i8>(size);
  trie.variances = unfilled<i8>(size);
  return trie;
}
