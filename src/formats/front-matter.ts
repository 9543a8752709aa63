// The fields of front matter that a site shows to its readers.
/* eslint-disable @typescript-eslint/no-require-imports, no-restricted-globals */
import type { ValueReader } from './locale/entries';
import { paintMessage } from './locale/message';
import { Mask } from './mask';

const SHOWN = 'title|subtitle|description|summary|abstract|excerpt|linkTitle|linktitle|sidebar_label';
const SHOWN_KEY = new RegExp(`^(?:${SHOWN})$`);
/** Not the indented fields of an interface, in the code that Astro puts there. */
const SHOWN_FIELD = new RegExp(`^(?:(?:${SHOWN})[ \\t]*[:=]|[ \\t]*"(?:${SHOWN})")`, 'm');

/** Front matter, as `bodyStart` finds it, with all but its prose blanked. */
export function proseOfFrontMatter(head: string): string {
  if (!SHOWN_FIELD.test(head)) return ' '.repeat(head.length);
  const mask = new Mask(head.replace(/\r(?!\n)|^\ufeff/g, '\n'), () => {});
  readerOf(head.trimStart()[0])(mask, (value, path) => {
    if (path.length === 1 && SHOWN_KEY.test(String(path[0]))) paintMessage(value);
  });
  return mask.text();
}

/** Each is set up only when a document needs it. */
function readerOf(opening: string): ValueReader {
  if (opening === '{') return require('./locale/json').jsonValues;
  return opening === '+' ? require('./locale/toml').tomlValues : require('./locale/yaml').yamlValues;
}
