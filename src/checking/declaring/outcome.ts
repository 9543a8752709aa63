// What came of declaring, in the same words for the editor and the command line.
import { counted } from '../../base/phrasing';

const REASONS = {
  place: 'a tag there might change how the document is built',
  preamble: 'the preamble is in another file, and may not load the language',
  language: 'the language has no tag that the format knows',
  format: 'the format has no safe way to declare a language',
};

/** Why a passage was not declared. */
export type Reason = keyof typeof REASONS;

/** A sentence for the passages that were declared, and one for each reason to leave the others. */
export function describeDeclared(count: number, left: readonly Reason[]): string[] {
  const reasons = Object.entries(REASONS).flatMap(([reason, words]) => {
    const { length } = left.filter((each) => each === reason);
    return length > 0 ? [`Left ${counted(length, 'passage')}: ${words}.`] : [];
  });
  return [`Declared the language of ${count > 0 ? counted(count, 'passage') : 'no passage'}.`, ...reasons];
}
