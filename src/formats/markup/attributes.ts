// The attributes of HTML that readers see or hear.
import type { Span } from '../../text/prose';
import { decodeInPlace } from '../excerpt';
import { blanks } from '../mask';
import { isIdentifier } from '../values';
import { ENTITIES } from './elements';

const SHOWN = 'alt|title|placeholder|aria-label|aria-description|content';
const SHOWN_NAME = new RegExp(`^(?:${SHOWN})$`);
/** It takes nothing of the value, so a stray `alt="` cannot hide the next one. */
const SHOWN_VALUE = new RegExp(String.raw`(?:${SHOWN})\s*=\s*(?=("[^"]*"?|'[^']*'?))`, 'gi');
const ATTRIBUTE = /([^\s="'<>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|[^\s"']+))?/dg;

const SHOWN_META = /^(?:(?:og|twitter):)?(?:description|title|image:alt)$/i;
/** What templates and components compute. */
const EXPRESSION = /\{\{[^{}]*\}\}|\$?\{[^{}]*\}|<[%?][^<>]*>|<\/?[a-z][^<>]*>/gi;

/** The address of a picture that shows a build's state, a version or the like. Its text is a label, in any language. */
export const BADGE = /badge|\bshields?\b|travis-ci\.|circleci\.com|appveyor\.com|codecov\.io|coveralls\.io|nodei\.co/i;

/** The prose in the attributes of an opening tag, in order. Each text is as long as the value that it stands for. */
export function proseOfAttributes(element: string, tag: string): { start: number; text: string }[] {
  if (tag.search(SHOWN_VALUE) < 0) return [];
  const values = new Map<string, { start: number; text: string }>();
  for (const { 1: name, 2: double, 3: single, indices } of tag.matchAll(ATTRIBUTE)) {
    const [start] = indices![2] ?? indices![3] ?? [0];
    if (!values.has(name.toLowerCase())) values.set(name.toLowerCase(), { start, text: double ?? single ?? '' });
  }
  // A link to a translation is described in that language, and nobody sees the title of a style sheet.
  if (values.has('hreflang') || element === 'link' || BADGE.test(values.get('src')?.text ?? '')) return [];
  const isShownMeta = element === 'meta' && SHOWN_META.test((values.get('name') ?? values.get('property'))?.text ?? '');
  return [...values].flatMap(([name, { start, text }]) => {
    if (!SHOWN_NAME.test(name) || (name === 'content' && !isShownMeta) || isIdentifier(text)) return [];
    const prose = decodeInPlace(text.replace(EXPRESSION, blanks), ENTITIES).replace(/[\r\n]/g, ' ');
    return /\p{L}/u.test(prose) ? [{ start, text: prose }] : [];
  });
}

/** Whether a tag that follows this text interrupts a sentence. */
export function endsMidSentence(text: string): boolean {
  return /[\p{L}\p{M}\d,(]$/u.test(text.trimEnd().slice(-2));
}

/** Each value, with its quotes, that may be read as such prose, wherever tags are taken to be. They may overlap. */
export function shownValuesIn(source: string): Span[] {
  return Array.from(source.matchAll(SHOWN_VALUE), ({ 0: name, 1: value, index }) => ({
    start: index + name.length,
    end: index + name.length + value.length,
  }));
}
