import fs from 'node:fs';
import path from 'node:path';
import { inProject, listFiles } from '../lib/files';

/** Fills a folder with the example's documents, and the project's English and Latin text as its corpora. */
export function copyExample(workspace: string): void {
  fs.cpSync(inProject('example'), workspace, { recursive: true });
  for (const file of ['corpora/en', 'corpora/la'].flatMap(listFiles)) {
    fs.cpSync(inProject(file), path.join(workspace, file));
  }
}
