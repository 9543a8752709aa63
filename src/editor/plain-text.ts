// Labels, file names and passages are the user's text, and VS Code would act on some of it.

const ZERO_WIDTH_SPACE = '\u200b';

/** For status items, quick picks, tree items and notifications, where `$(icon)` or `[x](command:…)` would be live. */
export function plainText(text: string): string {
  return text.replaceAll('$(', `$${ZERO_WIDTH_SPACE}(`).replaceAll('](', `]${ZERO_WIDTH_SPACE}(`);
}

/** For a `MarkdownString`, table cells included. */
export function markdownText(text: string): string {
  // The space keeps a label such as `www.example.org` from becoming a link.
  const unlinked = plainText(text).replace(/(?<=www)(?=\.)|(?<=:)(?=\/\/)|(?<=@)/gi, ZERO_WIDTH_SPACE);
  return unlinked.replace(/\s+/g, ' ').replace(/[!-/:-@[-`{-~]/g, '\\$&');
}

/** Cuts text to at most this many characters, as a reader would count them. */
export function shortened(text: string, most: number): string {
  if (text.length <= most) return text;
  const characters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  return characters.length <= most ? text : `${characters.slice(0, most - 1).join('')}…`;
}

/** Such as `1 file` or `1,200 files`. */
export function counted(count: number, noun: string): string {
  // The first use of a number format loads locale data, which stalls the host for longer than a frame.
  return `${count < 1000 ? count : count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function fileName({ path }: { readonly path: string }): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
