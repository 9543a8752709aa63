import { languageTagOf } from '../languages/tags';
import type { LanguageTag, Span } from '../text/prose';
import { OpenScopes } from './nesting';

type Languages = readonly string[];

/** Something that a document says about its own language. Readers declare these in source order. */
export type Declaration = { readonly at: number; readonly forSpelling?: Languages } & (
  | { readonly kind: 'open'; readonly name: string; readonly languages?: Languages }
  | { readonly kind: 'close'; readonly name: string }
  /** Holds to the end of the innermost scope. */
  | { readonly kind: 'select'; readonly languages: Languages }
  /** Holds from here on, whatever scopes close. */
  | { readonly kind: 'switch'; readonly languages: Languages }
  /** Holds, along with any others of its kind, wherever nothing else does. */
  | { readonly kind: 'file'; readonly languages: Languages }
  | { readonly kind: 'pause' | 'resume'; readonly checker: string }
);

export type Declare = (declaration: Declaration) => void;

type Held = Omit<LanguageTag, keyof Span>;

interface Choice extends Held {
  readonly at: number;
}

const UNCHECKED: Languages = [];
const PAUSED: Held = { languages: UNCHECKED };

/** More than any real file lists; it keeps a file full of declarations from taking quadratic time. */
const MOST_LANGUAGES = 32;

/** What an attribute such as `lang` declares. An empty, undetermined or unreadable value holds text to nothing. */
export function languagesOf(value: string): Languages {
  const tag = languageTagOf(value);
  return tag && !/^(?:und|mul|mis|zxx)\b/.test(tag) ? [tag] : UNCHECKED;
}

/** Flattens declarations into tags that never overlap. */
export class TagBuilder {
  private readonly root: { choice?: Choice } = {};
  private readonly scopes = new OpenScopes<{ name: string; choice?: Choice }>('elements');
  private readonly paused = new Set<string>();
  private readonly changes: { at: number; held?: Held }[] = [{ at: 0 }];
  private switched?: Choice;
  private file?: Held;

  readonly declare: Declare = (declaration) => {
    this.apply(declaration);
    const held = this.current();
    if (held !== this.changes.at(-1)!.held) this.changes.push({ at: declaration.at, held });
  };

  finish(length: number): LanguageTag[] {
    const tags: (Held & { start: number; end: number })[] = [];
    const keyOf = ({ languages, forSpelling }: Held): string => `${languages} ${forSpelling}`;
    this.changes.forEach(({ at: start, held = this.file }, index) => {
      const end = this.changes[index + 1]?.at ?? length;
      if (!held || start >= end) return;
      const last = tags.at(-1);
      if (last?.end === start && keyOf(last) === keyOf(held)) last.end = end;
      else
        tags.push({
          start,
          end,
          languages: held.languages,
          ...(held.forSpelling && { forSpelling: held.forSpelling }),
        });
    });
    return tags;
  }

  private get scope(): { choice?: Choice } {
    return this.scopes.innermost ?? this.root;
  }

  private apply(declaration: Declaration): void {
    switch (declaration.kind) {
      case 'open': {
        const { name, at, languages, forSpelling } = declaration;
        this.scopes.open({ name, choice: languages ? { at, languages, forSpelling } : this.scope.choice });
        break;
      }
      case 'close':
        this.scopes.close(declaration.name);
        break;
      case 'select':
        this.scope.choice = declaration;
        break;
      case 'switch':
        this.switched = declaration;
        break;
      case 'file':
        this.file = united(this.file ? [this.file, declaration] : [declaration]);
        break;
      case 'pause':
        this.paused.add(declaration.checker);
        break;
      case 'resume':
        this.paused.delete(declaration.checker);
    }
  }

  private current(): Held | undefined {
    if (this.paused.size > 0) return PAUSED;
    const { choice } = this.scope;
    return choice && choice.at > (this.switched?.at ?? -1) ? choice : this.switched;
  }
}

function united(all: readonly Held[]): Held {
  const languages = [...new Set(all.flatMap((held) => held.languages))].slice(0, MOST_LANGUAGES);
  const isDeclared = (tag: string): boolean =>
    all.some((held) => held.languages.includes(tag) && !held.forSpelling?.includes(tag));
  const forSpelling = languages.filter((tag) => !isDeclared(tag));
  return { languages, forSpelling: forSpelling.length > 0 ? forSpelling : undefined };
}
