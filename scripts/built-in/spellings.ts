// How a word of the training text is written in each of its language's scripts and spellings.
import { Converter } from 'opencc-js';
import { scriptOf } from '../../src/text/characters';
import { scriptWithCode } from '../../src/text/scripts';

type Respell = (word: string) => string;

const replacing = (from: string, to: string): Respell => {
  const [letters, replacements, pattern] = [[...from], to.split(' '), new RegExp(`[${from}]`, 'g')];
  return (word) => word.replace(pattern, (letter) => replacements[letters.indexOf(letter)]);
};

const CYRILLIC = 'абвгдђежзијклљмнњопрстћуфхцчџш';
const GAJ = 'a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š';
const toGaj = replacing(CYRILLIC, GAJ);
const toCyrillic: Respell = (word) =>
  word.replace(/lj|nj|dž|./g, (letter) => CYRILLIC[GAJ.split(' ').indexOf(letter)] ?? letter);
const unmarked: Respell = (word) => word.normalize('NFD').replace(/\p{M}/gu, '');

const DEVANAGARI = {
  consonants: replacing(
    'कखगघङचछजझञटठडढणतथदधनपफबभमयरलळवशषसह',
    'k kh g gh ṅ c ch j jh ñ ṭ ṭh ḍ ḍh ṇ t th d dh n p ph b bh m y r l ḷ v ś ṣ s h',
  ),
  vowels: replacing('अआइईउऊऋॠएऐओऔंः', 'a ā i ī u ū ṛ ṝ e ai o au ṃ ḥ'),
  vowelSigns: replacing('ािीुूृॄेैोौ', 'ā i ī u ū ṛ ṝ e ai o au'),
};
/** A consonant carries an `a` unless a vowel sign or a virama follows. */
const toIast: Respell = (word) =>
  Object.values(DEVANAGARI).reduce(
    (text, respell) => respell(text),
    word.replace(/[क-ह](?![ा-्])/gu, '$&a').replace(/्|ऽ/g, ''),
  );

/** Ways that a language is written as often as its sources are. */
const USUAL_SPELLINGS: Record<string, Respell[] | undefined> = {
  ang: [unmarked],
  cu: [unmarked],
  dyu: [unmarked],
  la: [unmarked],
  ln: [(word) => replacing('ɛɔ', 'e o')(unmarked(word))],
  ru: [replacing('ё', 'е')],
  sa: [toIast],
  sr: [toGaj, toCyrillic],
  yi: [replacing('װױײ', 'וו וי יי')],
  // The declarations in these are in older spellings than today's.
  ak: [replacing('ͻ', 'ɔ')],
  ay: [(word) => word.replace(/jj|j(?=[aiu]$|[ptkqcs])/g, 'x')],
  kbp: [replacing('ʊ', 'ʋ')],
  kr: [replacing('ə', 'ǝ')],
  mos: [replacing('ʊ', 'ʋ')],
};

/** Ways that only some writers use. */
const OTHER_SPELLINGS: Record<string, Respell[] | undefined> = {
  ang: [replacing('þð', 'ð þ')],
  bug: [replacing('e', 'é')],
  cu: [
    replacing('ꙑыѣѥꙗиѧз', 'ы ꙑ ꙗ е ѣ і ꙙ ꙁ'),
    // Manuscripts put a breathing on a first vowel, and mark soft consonants.
    (word) => word.replace(/^(?:оу|[аеиоѣѥꙗ])/, '$&\u0485').replace(/[лн](?=[ѭюѥ])/g, '$&\u0484'),
    (word) => word.replace(/^(?:оу|[аеиоѣѥꙗ])/, '$&\u0486').replace(/^и/, 'ꙇ'),
  ],
  // Breathy vowels, which the declaration does not mark.
  dik: [replacing('aeio', 'ä ë ï ö')],
  dyu: [(word) => replacing('ɛɔɲ', 'è ô gn')(unmarked(word))],
  fro: [unmarked],
  haw: [unmarked],
  ig: [unmarked],
  la: [
    replacing('vj', 'u i'),
    (word) => word.replace(/(?<=^|[aeo]|^(?:ad|ab|con|in|ob|sub)|[ch]u)i(?=[aeou])/g, 'j'),
    replacing('u', 'v'),
    (word) => word.replaceAll('ae', 'æ').replaceAll('oe', 'œ'),
  ],
  mi: [unmarked],
  non: [replacing('ǫœ', 'ö æ')],
  ro: [replacing('șț', 'ş ţ'), replacing('şţ', 'ș ț'), unmarked],
  sm: [unmarked],
  yo: [unmarked, (word) => word.normalize('NFD').replace(/[\u0300\u0301\u0304]/g, '')],
};

export function startsIn(script: string, text: string): boolean {
  return scriptOf(/\p{L}/u.exec(text)?.[0] ?? '') === scriptWithCode(script);
}

const simplified = Converter({ from: 't', to: 'cn' });
const traditional = Converter({ from: 'cn', to: 'tw' });

/** Chinese text serves both of its scripts, whichever it came in. */
const CONVERTERS: Readonly<Record<string, Respell | undefined>> = {
  Hans: simplified,
  Hant: (word) => (simplified(word) === word ? traditional(word) : word),
};

/** Gives the forms that a word takes in one script of a language. */
export function speller(code: string, script: string): (word: string) => { form: string; isUsual: boolean }[] {
  return (found) => {
    const word = CONVERTERS[script]?.(found) ?? found;
    const respelt = [USUAL_SPELLINGS, OTHER_SPELLINGS].flatMap((spellings) =>
      (spellings[code] ?? []).map((respell) => ({ form: respell(word), isUsual: spellings === USUAL_SPELLINGS })),
    );
    const forms = [{ form: word, isUsual: true }, ...respelt.filter(({ form }) => form !== word)];
    return forms.filter(({ form }) => startsIn(script, form));
  };
}
