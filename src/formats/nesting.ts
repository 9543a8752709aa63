import { InputError } from '../base/errors';
import { grouped } from '../base/phrasing';

/** How deep elements, groups and brackets may nest. */
const MAX_NESTING = 10_000;

export function checkNesting(depth: number, what: string): void {
  if (depth > MAX_NESTING) {
    throw new InputError(
      `The document nests ${what} more than ${grouped(MAX_NESTING)} deep. Close some, or read it as plain text.`,
    );
  }
}

/** The scopes that are open, by name. Closing one closes those left open inside it; a stray close costs nothing. */
export class OpenScopes<Scope extends { readonly name: string }> {
  private readonly stack: Scope[] = [];
  private readonly counts = new Map<string, number>();

  constructor(private readonly what: string) {}

  get innermost(): Scope | undefined {
    return this.stack.at(-1);
  }

  open(scope: Scope): void {
    checkNesting(this.stack.push(scope), this.what);
    this.counts.set(scope.name, (this.counts.get(scope.name) ?? 0) + 1);
  }

  has(name: string): boolean {
    return Boolean(this.counts.get(name));
  }

  /** Returns the scope that was closed, if one of that name was open. */
  close(name: string): Scope | undefined {
    if (!this.has(name)) return undefined;
    for (;;) {
      const scope = this.stack.pop()!;
      this.counts.set(scope.name, this.counts.get(scope.name)! - 1);
      if (scope.name === name) return scope;
    }
  }
}
