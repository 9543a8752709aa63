// What JSON, YAML and TOML share: among their values, messages must be told from notes for translators and settings.
import { wordSet } from '../../base/arrays';
import type { Excerpt } from '../excerpt';
import type { Mask } from '../mask';
import { isCodeLike, isIdentifier, isWording } from '../values';
import { paintMessage } from './message';

/** The keys and indices that lead to a value. */
export type KeyPath = readonly (string | number)[];

/** Visits each string of a source that is a value, in order. The path is only good during the visit. */
export type ValueReader = (mask: Mask, visit: (value: Excerpt, path: KeyPath) => void) => void;

/** Where a message stands in an entry that also holds notes for translators. */
const MESSAGE_FIELDS = wordSet('message defaultMessage string translation zero one two few many other');
const NOTE_FIELDS = wordSet(`description comment developer_comment context meaning note notes id hash placeholders
  example file`);
/** Keys under which a file speaks of itself. */
const METADATA = /^(?:\$schema|\/\/.*|_+comments?_*\d*)$/;
/** As in ARB, `@save` holds the notes on `save`. With a space in it, it is a sentence such as `@name has joined`. */
const NOTES_KEY = /^@\S*$/;

/** Among settings, these hold commands, conditions, and lists of names. */
const TECHNICAL_KEY =
  /^(?:run|(?:\w+[-_])?(?:scripts?|commands?|cmds?)|entrypoint|args|exec|shell|(?:before_)?install|test|if|when|enablement|env|environment|hooks|lint-staged|pattern|regex|match|query|expr|authors?|contributors|maintainers|_npmUser|keywords|licen[sc]e|\w*[dD]ependencies)$/;
/** A file holds settings if this share of its values are plainly for a program. */
const LEAST_TECHNICAL = 1 / 4;
/** So does the manifest of a package, which has both of these. */
const MANIFEST_KEYS = new Map([
  ['name', /^[@a-z\d][\w./-]*$/],
  ['version', /^\d/],
]);
/** How many of the keys around a value are looked at. */
const NEAREST_KEYS = 3;

interface Entry {
  readonly value: Excerpt;
  readonly mayBeNote: boolean;
  readonly hasTechnicalKey: boolean;
}

/**
 * Paints the messages among a file's values. There are notes only in a file that is made of entries like
 * `{ message, description }`, as those of browser extensions, Docusaurus, FormatJS and go-i18n are. In any other, a
 * `description` is a message like the rest. Likewise `run` is a command only in a file of settings.
 */
export function paintEntries(mask: Mask, readValues: ValueReader): void {
  const entries: Entry[] = [];
  let entriesLead = 0;
  const manifestKeys = new Set<string>();
  readValues(mask, (value, path) => {
    const field = String(path[1]);
    const keys = path.slice(-NEAREST_KEYS).map(String);
    // The comments of VS Code's own bundles are lists.
    if (field === 'comment' && typeof path[2] === 'number') return;
    if (METADATA.test(String(path[0])) || METADATA.test(String(path.at(-1)))) return;
    if ([String(path[0]), ...keys].some((key) => NOTES_KEY.test(key) && key !== '@graph')) return;
    if (path.length === 1 && MANIFEST_KEYS.get(keys[0])?.test(value.text)) manifestKeys.add(keys[0]);
    const mayBeNote = NOTE_FIELDS.has(field);
    if (!mayBeNote) entriesLead += MESSAGE_FIELDS.has(field) ? 1 : -1;
    const hasTechnicalKey = keys.some((key) => TECHNICAL_KEY.test(key)) && !/description$|^title$/i.test(keys.at(-1)!);
    entries.push({ value, mayBeNote, hasTechnicalKey });
  });

  const messages = entries.filter(({ mayBeNote }) => !mayBeNote || entriesLead <= 0);
  const areSettings =
    manifestKeys.size === MANIFEST_KEYS.size ||
    messages.filter(isForProgram).length >= LEAST_TECHNICAL * messages.length;
  for (const { value, hasTechnicalKey } of messages) {
    if (!areSettings || (!hasTechnicalKey && isWording(value.text))) paintMessage(value);
    else mask.hasNonProse = true;
  }
}

function isForProgram({ value: { text }, hasTechnicalKey }: Entry): boolean {
  return isIdentifier(text) || isCodeLike(text) || (hasTechnicalKey && /^\s*[a-z$./][\0-\x7f]*$/.test(text));
}
