import { createScanner } from 'jsonc-parser';
import type { Span } from '../../text/prose';
import { betweenQuotes, ESCAPES, Excerpt } from '../excerpt';
import type { Mask } from '../mask';
import { checkNesting } from '../nesting';
import { fromTop } from '../reader';
import { languagesOf } from '../tags';
import { type KeyPath, paintEntries } from './entries';
import { isSentenceKey, paintMessage } from './message';

/** Takes what stands between a string's quotes. The path is only good during the visit. */
type JsonVisitor = (content: Span, path: KeyPath) => void;

/**
 * Visits each string that is a value, and each key.
 * It works from tokens, which survive missing commas and brackets and need no recursion.
 */
export function visitJsonStrings(mask: Mask, visit: JsonVisitor, visitKey?: JsonVisitor): void {
  const { source } = mask;
  const scanner = createScanner(source);
  const colon = /\s*:/y;
  const path: (string | number)[] = [];
  let expectsKey = false;
  for (scanner.scan(); scanner.getTokenOffset() < source.length; scanner.scan()) {
    const start = scanner.getTokenOffset();
    const end = Math.min(scanner.getPosition(), source.length);
    const last = path.at(-1);
    switch (source[start]) {
      case '{':
      case '[':
        expectsKey = source[start] === '{';
        checkNesting(path.push(expectsKey ? '' : 0), 'brackets');
        break;
      case '}':
      case ']':
        path.pop();
        expectsKey = false;
        break;
      case ',':
        expectsKey = typeof last === 'string';
        if (typeof last === 'number') path[path.length - 1] = last + 1;
        break;
      case ':':
        expectsKey = false;
        break;
      case '/':
        mask.noteComment(start, end);
        break;
      case '"':
        colon.lastIndex = end;
        if (!expectsKey && !colon.test(source)) visit(betweenQuotes(source, start, end), path);
        else if (typeof last === 'string') {
          path[path.length - 1] = scanner.getTokenValue();
          visitKey?.(betweenQuotes(source, start, end), path);
        }
        expectsKey = false;
    }
  }
}

export const json = fromTop((mask) => paintEntries(mask, jsonValues));

export const arb = fromTop((mask) => {
  jsonValues(mask, (value, [key]) => !String(key).startsWith('@') && paintMessage(value));
});

/** Many projects use the original sentence as its key. */
export const jsonOriginal = fromTop((mask) => {
  visitJsonStrings(mask, ignore, (key, path) => path.length === 1 && paintKey(mask, key));
});

export function jsonValues(mask: Mask, visit: (value: Excerpt, path: KeyPath) => void): void {
  visitJsonStrings(mask, ({ start, end }, path) => {
    if (path[0] === '@@locale') {
      mask.declare({ kind: 'file', at: start, languages: languagesOf(mask.source.slice(start, end)) });
    } else {
      visit(new Excerpt(mask).add(start, end, ESCAPES), path);
    }
  });
}

function paintKey(mask: Mask, { start, end }: Span): void {
  const key = new Excerpt(mask).add(start, end, ESCAPES);
  if (isSentenceKey(key.text)) paintMessage(key);
}

/** Xcode's string catalogues hold every language, each under `strings.KEY.localizations.LANGUAGE`. */
export const stringCatalog = fromTop((mask) => paintLocalizations(mask, () => true));

/** Where a catalogue has no string in its source language, the key is that string. */
export const stringCatalogOriginal = fromTop((mask) => {
  const original = sourceLanguageOf(mask);
  if (original) mask.declare({ kind: 'file', at: 0, languages: languagesOf(original) });
  paintLocalizations(
    mask,
    (language) => language === original,
    (key, path) => path.length === 2 && paintKey(mask, key),
  );
});

function sourceLanguageOf({ source }: Mask): string | undefined {
  return /"sourceLanguage"\s*:\s*"([\w-]+)"/.exec(source)?.[1];
}

/** Deeper than any variation of a variation. */
const DEEPEST_UNIT = 16;

function paintLocalizations(mask: Mask, isWanted: (language: string) => boolean, visitKey?: JsonVisitor): void {
  // Xcode calls a string in the source language new too, though that needs no translating.
  const original = sourceLanguageOf(mask);
  // A unit's state may stand before its values or after them.
  const newUnits = new Set<string>();
  const messages: [unit: string, message: Excerpt][] = [];
  const visit: JsonVisitor = ({ start, end }, path) => {
    const language = String(path[3]);
    if (path[2] !== 'localizations' || !isWanted(language)) return;
    const unit = path
      .slice(0, Math.min(path.at(-2) === 'values' ? path.length - 2 : path.length - 1, DEEPEST_UNIT))
      .join('\n');
    if (path.at(-1) === 'state' && mask.source.slice(start, end) === 'new') newUnits.add(unit);
    if (path.at(-1) !== 'value' && path.at(-2) !== 'values') return;
    const message = new Excerpt(mask).add(start, end, ESCAPES);
    mask.declare({ kind: 'open', at: start, name: '', languages: languagesOf(language) });
    paintMessage(message);
    mask.declare({ kind: 'close', at: end, name: '' });
    if (language !== original) messages.push([unit, message]);
  };
  visitJsonStrings(mask, visit, visitKey);
  for (const [unit, message] of messages) if (newUnits.has(unit)) message.markUnfinished();
}

function ignore(): void {}
