import { decodeInPlace } from './excerpt';
import { ENTITIES } from './markup/elements';
import { blanks, filler, type Mask } from './mask';
import { fromTop } from './reader';
import { linesOf } from './scanning';
import { languagesOf } from './tags';

/** Styling such as `{\i1}`, which karaoke puts inside words. */
const OVERRIDE = /\{\\[^{}]*\}/g;

export const srt = fromTop((mask) => paintCues(mask, 'srt'));
export const vtt = fromTop((mask) => paintCues(mask, 'vtt'));
export const ass = fromTop(paintDialogue);

/** Sloppy SubRip has a short arrow, which may also stand in what is said. */
const TIMING = /\d\s{0,3}-->\s{0,3}\d|^[\d\s]*:[\d\s:.,]+->/;

/** How the JSON begins that the cues of a WebVTT metadata track hold. */
const METADATA = /^\s*\{\s*(?:"|$)/;
const LANGUAGE_HEADER = /^lang(?:uage)?:/i;

/** Ruby annotations, tags and timestamps. */
const TAG = /<rt\b.*?(?=<\/r|$)|<(\/?)([a-z]+|(?=\d+:))(?:[.:\d][^\s<>]*)?(?:\s([^<>]*))?>/gi;

/** Reads SubRip and WebVTT. Each cue is a block. */
function paintCues(mask: Mask, kind: 'srt' | 'vtt'): void {
  let inCue = false;
  let isFirstCue = true;
  for (const { start, end, text } of linesOf(mask.source)) {
    const isTiming = TIMING.test(text);
    // In WebVTT a line of spaces does not end a cue.
    if (isTiming || (kind === 'vtt' ? text : text.trim()) === '') {
      mask.declare({ kind: 'close', at: start, name: 'cue' });
      if (isTiming) mask.declare({ kind: 'open', at: start, name: 'cue' });
      inCue = isTiming;
      isFirstCue &&= !isTiming;
      mask.endBlock(start);
    } else if (kind === 'vtt' && METADATA.test(text)) {
      inCue = false;
    } else if (inCue || (kind === 'srt' && !/^[\d\s]+$/.test(text))) {
      // SubRip has no notes or names for cues, so words outside a cue are a cue whose timing is missing.
      mask.put(start, end, proseOfCue(mask, text, start));
      if (end < mask.source.length) mask.put(end, end + 1, '\n');
    } else if (isFirstCue && LANGUAGE_HEADER.test(text)) {
      mask.declare({ kind: 'file', at: start, languages: languagesOf(text.replace(LANGUAGE_HEADER, '')) });
    } else {
      mask.noteComment(start, end);
    }
  }
}

function proseOfCue(mask: Mask, text: string, start: number): string {
  const hide = (tag: string, slash: string, name: string, annotation = '', index = 0): string => {
    const at = start + index;
    if (name === 'lang')
      mask.declare(
        slash ? { kind: 'close', at, name } : { kind: 'open', at, name, languages: languagesOf(annotation) },
      );
    return name === 'v' || name === 'br' ? blanks(tag) : filler(tag);
  };
  return decodeInPlace(text.replace(OVERRIDE, filler).replace(TAG, hide), ENTITIES);
}

/** Nine fields come before the text, which may itself hold commas. */
const DIALOGUE = /^\s*Dialogue:(?:[^,]*,){9}/i;
const STARTS_DRAWING = /\\p[1-9]/;

/** Reads SubStation Alpha. Each line of dialogue is a block. */
function paintDialogue(mask: Mask): void {
  for (const { start, end, text } of linesOf(mask.source)) {
    const fields = DIALOGUE.exec(text)?.[0];
    if (!fields) mask.noteComment(start, end);
    else if (!STARTS_DRAWING.test(text)) {
      const speech = text.slice(fields.length).replace(/\{[^{}]*\}/g, filler);
      mask.put(start + fields.length, end, speech.replace(/\\[Nnh]/g, blanks));
      mask.endBlock(end);
    }
  }
}
