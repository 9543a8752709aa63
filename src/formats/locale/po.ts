import { betweenQuotes, ESCAPES, Excerpt } from '../excerpt';
import type { Mask } from '../mask';
import { fromTop } from '../reader';
import { linesOf } from '../scanning';
import { languagesOf } from '../tags';
import { paintMessage } from './message';

interface Field {
  readonly keyword: string;
  readonly start: number;
  readonly value: Excerpt;
  /** Whether a comment just above it has the flag `fuzzy`. */
  readonly followsFuzzy: boolean;
}

export const po = fromTop((mask) => paintPo(mask, 'po'));
export const pot = fromTop((mask) => paintPo(mask, 'pot'));

/** Reads the translations of a catalogue. A template has none, so there it reads the source messages. */
function paintPo(mask: Mask, kind: 'po' | 'pot'): void {
  const wanted = kind === 'po' ? 'msgstr' : 'msgid';
  let isHeader = false;
  let isFuzzy = false;
  let previous = '';
  for (const { keyword, start, value, followsFuzzy } of fieldsOf(mask)) {
    if (keyword === 'msgctxt' || (keyword === 'msgid' && previous !== 'msgctxt')) isFuzzy = followsFuzzy;
    // With a context, an empty `msgid` is a message like any other.
    if (keyword === 'msgid') isHeader = value.text === '' && previous !== 'msgctxt';
    previous = keyword;
    if (!keyword.startsWith(wanted)) continue;
    if (!isHeader) {
      paintMessage(value);
      if (isFuzzy && kind === 'po') value.markUnfinished();
    } else {
      const language = /^Language: *(\S.*)/im.exec(value.text)?.[1];
      const languages = languagesOf(language ?? '');
      // The header is the translations', and one that is left unfilled must not turn the check off.
      if (kind === 'po' && languages.length > 0) mask.declare({ kind: 'file', at: start, languages });
    }
  }
}

/** Each keyword with its strings, which may run over several lines. */
function* fieldsOf(mask: Mask): Generator<Field> {
  let field: Field | undefined;
  let followsFuzzy = false;
  for (const { start, end, text } of linesOf(mask.source)) {
    const first = text.trimStart();
    if (!first.startsWith('"')) {
      if (field) yield field;
      const keyword = /^msg\w+/.exec(first)?.[0];
      field = keyword ? { keyword, start, value: new Excerpt(mask), followsFuzzy } : undefined;
      // An obsolete entry takes its flags with it.
      if (keyword || first.startsWith('#~')) followsFuzzy = false;
      else followsFuzzy ||= /^#,.*\bfuzzy\b/.test(first);
    }
    if (first.startsWith('#')) mask.noteComment(start, end);
    else if (field && text.includes('"')) {
      const content = betweenQuotes(mask.source, start + text.indexOf('"'), start + text.trimEnd().length);
      field.value.add(content.start, content.end, ESCAPES);
    }
  }
  if (field) yield field;
}
