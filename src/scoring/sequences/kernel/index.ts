// The hot loops of the sequences model, in AssemblyScript for its SIMD. The caller, ../kernel.ts, owns all memory.
export { buildTable } from './table';
export { scoreSegments } from './words';
