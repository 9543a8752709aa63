// From profiles, laid end to end with their columns, to one table. A source is one of their runs.

import { unfilled, zeros } from './scratch';
import { newTrie, Trie } from './trie';

let laid = changetype<Trie>(0);
let table = changetype<Trie>(0);
/** For each source, where its descendants end. */
let ends = changetype<StaticArray<i32>>(0);
/** A stack: for the run in hand and each of its suffixes, their children's letters and then their sources. */
let pending = changetype<StaticArray<i32>>(0);
/** For each letter: how many columns have it before the run in hand, and then where its next source goes. */
let byLetter = changetype<StaticArray<i32>>(0);

export function mergeTries(profiles: Trie): Trie {
  laid = profiles;
  table = newTrie(laid.runs);
  table.runs = table.entries = 0;
  byLetter = zeros<i32>(1 << 16);
  ends = unfilled<i32>(laid.runs);
  pending = unfilled<i32>(2 * laid.runs);
  for (let source = laid.runs - 1; source >= 0; source--) {
    let end = source + 1;
    for (let child = <i32>laid.children[source]; child > 0; child--) end = ends[end];
    ends[source] = end;
  }
  let roots = 0;
  for (let root = 0; root < laid.runs; root = ends[root]) pending[roots++] = root;
  mergeRun(0, roots, roots);
  return table;
}

/** Appends the run that has these pending sources, and then its descendants. The stack is free from `top` on. */
function mergeRun(first: i32, end: i32, top: i32): void {
  if (end - first == 1) return copyRuns(pending[first]);
  const letters = laid.letters;
  // A counting sort of the sources' children by letter.
  let lettersEnd = top;
  for (let at = first; at < end; at++) {
    addEntry(pending[at]);
    for (let child = pending[at] + 1; child < ends[pending[at]]; child = ends[child]) {
      if (byLetter[letters[child]]++ == 0) pending[lettersEnd++] = letters[child];
    }
  }
  addRun(letters[pending[first]], end - first, lettersEnd - top);
  let sourcesEnd = lettersEnd;
  for (let at = top; at < lettersEnd; at++) {
    const count = byLetter[pending[at]];
    byLetter[pending[at]] = sourcesEnd;
    sourcesEnd += count;
  }
  for (let at = first; at < end; at++) {
    for (let child = pending[at] + 1; child < ends[pending[at]]; child = ends[child]) {
      pending[byLetter[letters[child]]++] = child;
    }
  }
  // Each letter gives way to where its sources end.
  for (let at = top; at < lettersEnd; at++) {
    const letter = pending[at];
    pending[at] = byLetter[letter];
    byLetter[letter] = 0;
  }
  for (let at = top; at < lettersEnd; at++) mergeRun(at == top ? lettersEnd : pending[at - 1], pending[at], sourcesEnd);
}

/** For a run that one column alone has, and so its descendants too. */
function copyRuns(first: i32): void {
  for (let source = first; source < ends[first]; source++) {
    addRun(laid.letters[source], 1, laid.children[source]);
    addEntry(source);
  }
}

@inline
function addRun(letter: u16, sharers: i32, children: i32): void {
  const run = table.runs++;
  table.letters[run] = letter;
  table.sharers[run] = <u8>sharers;
  table.children[run] = <u16>children;
}

@inline
function addEntry(source: i32): void {
  const entry = table.entries++;
  table.columns[entry] = laid.columns[source];
  table.costs[entry] = laid.costs[source];
  table.variances[entry] = laid.variances[source];
}
