// What JSON and YAML share: among their values, messages must be told from notes for translators.
import { wordSet } from '../../base/arrays';
import type { Excerpt } from '../excerpt';
import { paintMessage } from './message';

/** The keys and indices that lead to a value. */
export type KeyPath = readonly (string | number)[];

/** Where a message stands in an entry that also holds notes for translators. */
const MESSAGE_FIELDS = wordSet('message defaultMessage string translation zero one two few many other');
const NOTE_FIELDS = wordSet(`description comment developer_comment context meaning note notes id hash placeholders
  example file`);
/** Keys under which a file speaks of itself. */
const METADATA = /^(?:@metadata|\$schema|\/\/.*|_+comments?_*\d*)$/;

/**
 * Paints the messages among a file's values. There are notes only in a file that is made of entries like
 * `{ message, description }`, as those of browser extensions, Docusaurus, FormatJS and go-i18n are. In any other, a
 * `description` is a message like the rest.
 */
export function paintEntries(visitValues: (visit: (value: Excerpt, path: KeyPath) => void) => void): void {
  const possibleNotes: Excerpt[] = [];
  let entriesLead = 0;
  visitValues((value, path) => {
    const field = String(path[1]);
    // The comments of VS Code's own bundles are lists.
    if (field === 'comment' && typeof path[2] === 'number') return;
    if (METADATA.test(String(path[0])) || METADATA.test(String(path.at(-1)))) return;
    if (NOTE_FIELDS.has(field)) return void possibleNotes.push(value);
    entriesLead += MESSAGE_FIELDS.has(field) ? 1 : -1;
    paintMessage(value);
  });
  if (entriesLead <= 0) possibleNotes.forEach(paintMessage);
}
