// What a format tells `declareLanguages`: where it is known to be safe to write, and what to write there.
import { OpenScopes } from '../../formats/nesting';
import type { Span, TextEdit } from '../../text/prose';

/** A piece of markup, with all that it holds. */
export interface Element extends Span {
  /** Whether a declaration may go around it. If not, one ends before it and another begins after it. */
  readonly isInline?: boolean;
  /** The part of it in which a declaration may stand, between its children. */
  readonly text?: Span;
  readonly children?: readonly Element[];
  /** Gives the element itself a language. */
  readonly retag?: (language: string) => TextEdit[];
}

export interface Markup {
  readonly root: Element;
  /** Nothing is written inside these, whatever the elements say. */
  readonly offLimits?: readonly Span[];
  /** What to write before a span and after it, if the format can name the language there. */
  wrap(language: string, span: Span): readonly [string, string] | undefined;
  /** What else the document needs for these languages. Its lines end with `\n`. */
  prepare?(languages: readonly string[]): TextEdit;
}

/** A web or mail address, which many formats make a link of up to the next space. Its letters need no language. */
export const ADDRESS = /(?<![\w+.-])(?:[a-z][\w+.-]*:\/\/|www\.|mailto:|[\w+.-]+@(?=\w))[^\s<>"`{}[\]()]*/g;

export function spanOf({ index, 0: text }: RegExpExecArray, offset = 0): Span {
  return { start: offset + index, end: offset + index + text.length };
}

export function spansOf(source: string, pattern: RegExp): Span[] {
  return Array.from(source.matchAll(pattern), (match) => spanOf(match));
}

/** Runs of lines that are not blank. */
export const PARAGRAPH = /^[^\S\n]*\S.*(?:\n[^\S\n]*\S.*)*/gm;

/**
 * For a format whose markup neither nests nor leaves its paragraph. A match with the group `inline` may be gone around.
 * One with the group `unpaired` is a mark that is left open, and might pair with a declaration's.
 */
export function byParagraph(source: string, markup: RegExp): Element {
  const children = spansOf(source, PARAGRAPH).map((text) => {
    const matches = [...source.slice(text.start, text.end).matchAll(markup)];
    if (matches.some(({ groups }) => groups?.unpaired)) return text;
    const marks = matches.map((match) => ({
      ...spanOf(match, text.start),
      isInline: match.groups?.inline !== undefined,
    }));
    return { ...text, text, children: marks };
  });
  return { start: 0, end: source.length, children };
}

interface Opening extends Span, Pick<Element, 'isInline' | 'retag'> {
  readonly name: string;
  /** What may be declared in it: its own text and its children's, only its children's, or nothing. */
  readonly allows: 'text' | 'children' | 'nothing';
}

/** Nests markup that comes in source order. What is left open, or closes nothing, is never gone around. */
export class Nesting {
  private readonly open = new OpenScopes<Opening & { children: Element[] }>('elements');
  private readonly elements: Element[] = [];

  get innermost(): string | undefined {
    return this.open.innermost?.name;
  }

  isOpen(name: string): boolean {
    return this.open.has(name);
  }

  add(element: Element): void {
    (this.open.innermost?.children ?? this.elements).push(element);
  }

  begin(opening: Opening): void {
    this.open.open({ ...opening, children: [] });
  }

  end(name: string, closing: Span): void {
    if (!this.isOpen(name)) return this.add(closing);
    while (this.innermost !== name) this.abandon(closing.start);
    this.close(closing, true);
  }

  /** Ends the innermost element, which has no closing mark. */
  abandon(at: number): void {
    this.close({ start: at, end: at }, false);
  }

  finish(at: number): Element[] {
    while (this.innermost !== undefined) this.abandon(at);
    return this.elements;
  }

  private close(closing: Span, isWhole: boolean): void {
    const { start, end, allows, isInline, retag, children } = this.open.close(this.innermost!)!;
    this.add({
      start,
      end: closing.end,
      isInline: isWhole && isInline && children.every((child) => child.isInline),
      text: allows === 'text' ? { start: end, end: closing.start } : undefined,
      children: allows === 'nothing' ? [] : children,
      retag: isWhole ? retag : undefined,
    });
  }
}
