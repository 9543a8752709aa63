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

export const json = fromTop((mask) => paintEntries((visit) => visitValues(mask, visit)));

export const arb = fromTop((mask) => {
  visitValues(mask, (value, [key]) => !String(key).startsWith('@') && paintMessage(value));
});

/** Many projects use the original sentence as its key. */
export const jsonOriginal = fromTop((mask) => {
  visitJsonStrings(mask, ignore, (key, path) => path.length === 1 && paintKey(mask, key));
});

function visitValues(mask: Mask, visit: (value: Excerpt, path: KeyPath) => void): void {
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
  const original = /"sourceLanguage"\s*:\s*"([\w-]+)"/.exec(mask.source)?.[1];
  if (original) mask.declare({ kind: 'file', at: 0, languages: languagesOf(original) });
  paintLocalizations(
    mask,
    (language) => language === original,
    (key, path) => path.length === 2 && paintKey(mask, key),
  );
});

function paintLocalizations(mask: Mask, isWanted: (language: string) => boolean, visitKey?: JsonVisitor): void {
  const visit: JsonVisitor = ({ start, end }, path) => {
    const language = String(path[3]);
    const isValue = path.at(-1) === 'value' || path.at(-2) === 'values';
    if (path[2] !== 'localizations' || !isValue || !isWanted(language)) return;
    mask.declare({ kind: 'open', at: start, name: '', languages: languagesOf(language) });
    paintMessage(new Excerpt(mask).add(start, end, ESCAPES));
    mask.declare({ kind: 'close', at: end, name: '' });
  };
  visitJsonStrings(mask, visit, visitKey);
}

function ignore(): void {}
