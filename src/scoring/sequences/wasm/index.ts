// The loops of the sequences model, in AssemblyScript: for its SIMD, and because WebAssembly is fast from its first
// call. ../score/wasm.ts is the other side.
//
// The tables are larger than the processor's cache, and a load that misses takes ten times as long when the next one
// waits for it. So the loops work on many words at once, and avoid branching on what they load.

export { BATCH_FIRSTS, BATCH_ROLES, BATCH_SEGMENTS, BATCH_UNITS, PLAIN_LETTERS, RESERVED_BYTES, STAGE } from './memory';
export { LEADS, PROBABILITIES, SDS } from './memory';
export { findPassages, indexSegments, shiftSegments } from './passages';
export { PATH } from './path';
export { writeSegments } from './segments';
export { addRuns, startTable } from './tables';
export { addSegments, clearTally, costBeyondCheapest, costOf, findLeads, findProbabilities } from './tally';
export { meanOf, sdBetween, varietyOf } from './tally';
