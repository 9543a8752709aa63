// Globs as VS Code reads them. Libraries follow the shell instead, to which `(`, `|` and `!` are not just characters.

const TOKEN =
  /(?<folders>(?<=^|[/{,])(?:\*\*\/)+)|(?<inside>(?:\/\*\*)+(?=$|[,}]))|(?<all>(?<=^|[/{,])\*\*(?=$|[,}]))|\*+|\[(?<not>[!^]?)(?<range>\]?[^\]]*)\]|[^]/g;

/** A test of paths with forward slashes. A glob that is malformed matches nothing. */
export function globMatcher(glob: string): (path: string) => boolean {
  const tidy = glob.trim().replace(/^\.\/|(?<=.)\/$/g, '');
  let braces = 0;
  const parts = Array.from(tidy.matchAll(TOKEN), ({ 0: token, groups }) => {
    const { folders, inside, all, not, range } = groups!;
    if (folders) return '(?:.*/)?';
    if (inside) return '(?:/.*)?';
    if (all) return '.*';
    if (range !== undefined) return `[${not && '^'}${range.replace(/[\\\]^]/g, '\\$&')}]`;
    if (token[0] === '*') return '[^/]*';
    if (token === '?') return '[^/]';
    if (token === '{' || (braces > 0 && token === '}')) {
      braces += token === '{' ? 1 : -1;
      return token === '{' ? '(?:' : ')';
    }
    return braces > 0 && token === ',' ? '|' : token.replace(/[$()+.[\\\]^|}]/, '\\$&');
  });
  try {
    const pattern = new RegExp(`^${parts.join('')}$`, 's');
    return (path) => pattern.test(path);
  } catch {
    return () => false;
  }
}
