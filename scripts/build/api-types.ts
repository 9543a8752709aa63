import fs from 'node:fs';
import ts from 'typescript';
import { inProject, writeAtomically } from '../lib/files';

const ENTRY = 'editor/api-types';

/** Writes dist/api.d.ts, for extensions that call ours. What it refers to goes under dist/types/. */
export function writeApiTypes(): void {
  const entry = inProject('src', `${ENTRY}.ts`);
  if (!fs.existsSync(entry)) return;
  const program = ts.createProgram([entry], {
    declaration: true,
    emitDeclarationOnly: true,
    // `npm test` checks the types.
    noCheck: true,
    strict: true,
    types: [],
    lib: ['lib.es2023.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    rootDir: inProject('src'),
    outDir: inProject('dist/types'),
  });
  const declarations = new Map<string, string>();
  if (program.emit(undefined, (file, text) => declarations.set(file, text)).emitSkipped) {
    throw new Error(`No declarations could be made from ${entry}. Run \`npm test -- types\` for the cause.`);
  }
  if (declarations.size === 1) return writeAtomically('dist/api.d.ts', [...declarations.values()][0]);
  declarations.forEach((text, file) => writeAtomically(file, text));
  writeAtomically('dist/api.d.ts', `export type * from './types/${ENTRY}';\n`);
}
