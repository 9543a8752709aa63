import type { Format } from './format';
import type { Mask } from './mask';
import { plainText } from './plain';
import type { SectionedFormat } from './sections';

export type Painter = (mask: Mask) => void;

/* eslint-disable @typescript-eslint/no-require-imports -- unlike an import, it sets a parser up only when needed */
export function readerOf(format: Format): SectionedFormat | Painter {
  if (format === 'markdown' || format === 'mdx') return (require('./markdown') as typeof import('./markdown'))[format];
  return plainText;
}
