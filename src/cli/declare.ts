// What `check --declare` does to the files on disk.
import { declareLanguages } from '../checking/declaring/declare';
import { describeDeclared, type Reason } from '../checking/declaring/outcome';
import type { Finding } from '../checking/findings';
import { formatOf } from '../formats/registry';
import { tagToWrite } from '../languages/labels';
import { editBytes } from '../text/decode-edit';
import { applyEdits } from '../text/prose';
import { writeWhole } from './local-disk';
import type { Input } from './read-input';

export class Declarer {
  private count = 0;
  private readonly left: (readonly Reason[])[] = [];

  /** Returns the file's text as it now is. */
  declare(
    file: string,
    input: Input,
    findings: readonly Finding[],
    regionalVariants?: Readonly<Record<string, string>>,
  ): string {
    const foreign = findings.filter(({ garbled }) => !garbled);
    const passages = foreign.map(({ start, end, found }) => ({
      start,
      end,
      language: found ? tagToWrite(found, regionalVariants ?? {}) : undefined,
    }));
    const { edits, count, left } = declareLanguages(input.text, formatOf(file), passages);
    if (count > 0) writeWhole(file, editBytes(input.bytes, input, edits, file), input.bytes);
    this.count += count;
    this.left.push(left);
    return applyEdits(input.text, edits);
  }

  describe(): string[] {
    return describeDeclared(this.count, this.left.flat());
  }
}
