// The n-gram model's loops over letters and columns, in AssemblyScript for its SIMD. They decide nothing: every number
// is an argument. ../kernel.ts calls them, and test/unit/scoring/kernel.test.ts holds each to a plain twin.

export { accumulate, cheapest, fetchRows, greatestGains, soften, sumRows, takeCheaper } from './columns';
export { startWalks, sumNodes, visitNodes } from './ngrams';
