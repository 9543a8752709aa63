import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { inProject, writeAtomically } from '../lib/files';

/** Writes the types of the extension's API and of the library. What they refer to goes under dist/types/. */
export function writeApiTypes(): void {
  // It grows as it is walked, by the modules that each declaration imports.
  const modules = new Set(['editor/api-types', 'library/index']);
  for (const module of modules) {
    const text = declarationOf(`src/${module}.ts`);
    writeAtomically(`dist/types/${module}.d.ts`, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      modules.add(path.posix.join(module, '..', fileName));
    }
  }
  writeAtomically('dist/api.d.ts', "export type * from './types/editor/api-types';\n");
  writeAtomically('dist/library.d.ts', "export * from './types/library/index';\n");
}

function declarationOf(fileName: string): string {
  const source = fs.readFileSync(inProject(fileName), 'utf8');
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(source, { fileName, reportDiagnostics: true });
  if (diagnostics.length === 0) return outputText;
  const cause = ts.flattenDiagnosticMessageText(diagnostics[0].messageText, '\n');
  throw new Error(`No declarations could be made from ${fileName}. ${cause}`);
}
