import { findFields } from './field-names';
import type { RowCollector } from './imported';

/** An object a line, each with a text and a label; or one JSON array of such objects. */
export function readJsonLines(text: string, rows: RowCollector): void {
  const array = text.trimStart().startsWith('[') ? parse(text) : undefined;
  const doubts = new Set<string>();
  if (Array.isArray(array)) {
    array.forEach((value, i) => readRecord(value, i + 1, rows, doubts));
    if (array.length > rows.size) rows.note(`${rows.fileName} is one JSON array, so "line" means its nth item.`);
  } else {
    text.split('\n').forEach((line, i) => {
      if (line.trim()) readRecord(parse(line), i + 1, rows, doubts);
    });
  }
  for (const doubt of doubts) rows.note(`${rows.fileName}: ${doubt}`);
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json.trim().replace(/,$/, ''));
  } catch {
    return undefined;
  }
}

function readRecord(record: unknown, line: number, rows: RowCollector, doubts: Set<string>): void {
  if (typeof record !== 'object' || record === null) return rows.skip(line, 'It is not a complete JSON object.');
  const fields = findFields(Object.keys(record));
  if (!fields) return rows.skip(line, 'An object needs the keys "text" and "label".');
  if (fields.doubt) doubts.add(fields.doubt);
  const values: unknown[] = Object.values(record);
  const text = values[fields.text];
  const [label, ...moreLabels] = [values[fields.label]].flat();
  if (typeof text !== 'string') rows.skip(line, 'The text is not a string.');
  else if (moreLabels.length > 0) rows.skip(line, 'A sample takes one label only.');
  else rows.add(line, typeof label === 'string' || typeof label === 'number' ? String(label) : '', text);
}
