import type { RowCollector } from './imported';

const LABEL = /(?:^|\s)__label__(\S*)/g;

/** fastText's training format: a sample a line, with a word such as `__label__la` anywhere in it. */
export function readFastText(text: string, rows: RowCollector): void {
  text.split('\n').forEach((line, i) => {
    if (!line.trim()) return;
    const [label = '', ...more] = new Set([...line.matchAll(LABEL)].map((match) => match[1]));
    if (more.length > 0) rows.skip(i + 1, 'A sample takes one label only.');
    else rows.add(i + 1, label, line.replace(LABEL, '').trim());
  });
}
