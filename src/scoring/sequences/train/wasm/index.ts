// Training's loops, in AssemblyScript: as JavaScript, compiling them took longer than running them. ../fitter.ts is the
// other side. A module's arrays are those of the one piece of work in hand.

export { fitProfile } from './fit-profile';
export { mergeTries } from './merge';
export { countRuns, startCounting } from './run-counts';
export { allocate, clearScratch } from './scratch';
export { newTrie } from './trie';
