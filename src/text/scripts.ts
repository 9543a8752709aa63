/**
 * The scripts that words are told apart by, as ISO 15924 codes; in code, a script is its index here. `Hani` takes in
 * the kana and bopomofo that are written among Han characters, and `Zzzz` every script that is not listed.
 */
export const SCRIPTS: readonly string[] = `Zzzz Latn Cyrl Grek Hani Hang Arab Hebr Deva Thai Beng Guru Gujr Orya Taml
  Telu Knda Mlym Sinh Laoo Tibt Mymr Geor Armn Ethi Khmr Mong Thaa Syrc Tfng Olck Nkoo Cher Cans Copt Glag Goth Runr
  Mtei Adlm Yiii Vaii`.split(/\s+/);

const UNLISTED = 0;
export const LATIN = 1;
export const CYRILLIC = 2;
export const GREEK = 3;
const HAN = 4;
const HANGUL = 5;

/** Codes for a way of writing that is one of those scripts, or mostly so. */
const WRITTEN_IN: Readonly<Record<string, number | undefined>> = { Hans: HAN, Hant: HAN, Jpan: HAN, Kore: HANGUL };

/** Where words are not spaced, about how many letters one has. */
const WORD_LENGTHS = SCRIPTS.map((code) => ({ Hani: 1.6, Thai: 4, Laoo: 4, Khmr: 4, Mymr: 4 })[code]);

export function scriptWithCode(code: string): number {
  return WRITTEN_IN[code] ?? Math.max(UNLISTED, SCRIPTS.indexOf(code));
}

/** How many words a run of so many letters amounts to. A lone letter is as often a symbol. */
export function wordsIn(letters: number, script: number): number {
  const length = WORD_LENGTHS[script];
  return length ? letters / length : Math.min(1, letters / 2);
}

/** How many letters of an alphabet it takes to say as much as one character of a script. */
export function letterWorth(script: number): number {
  return script === HAN ? 3 : script === HANGUL ? 2 : 1;
}

/** These three share shapes, so one word may be typed in several of them. */
export function hasLookAlikes(script: number): boolean {
  return script >= LATIN && script <= GREEK;
}

/** Folded letters that look the same in one case or the other: Latin, Cyrillic, Greek, or _ for none. */
const LOOK_ALIKES = 'aаα bвβ cс_ eеε hнη iіι jј_ kкκ mмμ oоο pрρ sѕ_ tтτ xхχ yуυ v_ν ëё_ ïї_ əә_'.split(' ');

/** A word in several of those scripts, respelt in the one that most of its unmistakable letters are from. */
export function inOneScript(word: string, scriptOfLetter: (letter: string) => number): [word: string, script: number] {
  const twinsOf = (letter: string): string | undefined => LOOK_ALIKES.find((twins) => twins.includes(letter));
  const votes = [0, 0, 0, 0];
  for (const letter of word) votes[scriptOfLetter(letter)] += twinsOf(letter) ? 1 : word.length;
  const script = votes.indexOf(Math.max(...votes.slice(LATIN)), LATIN);
  const respelt = [...word].map((letter) => (twinsOf(letter)?.[script - LATIN] ?? '_').replace('_', letter));
  return [respelt.join(''), script];
}
