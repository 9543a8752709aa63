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

/** Other ways that a language is written, each with the weight that a word gets when respelt so. */
const SPELLINGS: Record<string, [Respell, number][] | undefined> = {
  la: [
    [(word) => word.replaceAll('v', 'u').replaceAll('j', 'i'), 0.3],
    [(word) => word.replace(/(?<=^|[aeo]|^(?:ad|ab|con|in|ob|sub)|[ch]u)i(?=[aeou])/g, 'j'), 0.2],
    [(word) => word.replaceAll('u', 'v'), 0.1],
    [(word) => word.replaceAll('ae', 'æ').replaceAll('oe', 'œ'), 0.2],
    [unmarked, 1],
  ],
  ro: [
    [replacing('șț', 'ş ţ'), 0.5],
    [replacing('şţ', 'ș ț'), 0.5],
    [unmarked, 0.2],
  ],
  sr: [
    [toGaj, 1],
    [toCyrillic, 1],
  ],
  yo: [
    [unmarked, 0.7],
    [(word) => word.normalize('NFD').replace(/[\u0300\u0301\u0304]/g, ''), 0.5],
  ],
  mi: [[unmarked, 0.5]],
  sa: [[toIast, 1]],
  ang: [
    [unmarked, 1],
    [replacing('þð', 'ð þ'), 0.5],
  ],
  non: [[replacing('ǫœ', 'ö æ'), 0.5]],
  fro: [[unmarked, 0.3]],
  grc: [[unmarked, 0.02]],
  ak: [[replacing('ͻ', 'ɔ'), 1]],
  // The declarations in these four are in older spellings than today's.
  ay: [[(word) => word.replace(/jj|j(?=[aiu]$|[ptkqcs])/g, 'x'), 1]],
  kbp: [[replacing('ʊ', 'ʋ'), 1]],
  mos: [[replacing('ʊ', 'ʋ'), 1]],
  kr: [[replacing('ə', 'ǝ'), 1]],
  // Breathy vowels, which the declaration does not mark.
  dik: [[replacing('aeio', 'ä ë ï ö'), 0.3]],
  dyu: [
    [unmarked, 1],
    [(word) => replacing('ɛɔɲ', 'è ô gn')(unmarked(word)), 0.5],
  ],
  bug: [[replacing('e', 'é'), 0.5]],
  cu: [
    [unmarked, 1],
    [replacing('ꙑыѣѥꙗиѧз', 'ы ꙑ ꙗ е ѣ і ꙙ ꙁ'), 0.3],
    // Manuscripts put a breathing on a first vowel, and mark soft consonants.
    [(word) => word.replace(/^(?:оу|[аеиоѣѥꙗ])/, '$&\u0485').replace(/[лн](?=[ѭюѥ])/g, '$&\u0484'), 0.3],
    [(word) => word.replace(/^(?:оу|[аеиоѣѥꙗ])/, '$&\u0486').replace(/^и/, 'ꙇ'), 0.3],
  ],
  ig: [[unmarked, 0.3]],
  ln: [[(word) => replacing('ɛɔ', 'e o')(unmarked(word)), 1]],
  haw: [[unmarked, 0.5]],
  sm: [[unmarked, 0.5]],
  yi: [[replacing('װױײ', 'וו וי יי'), 1]],
  ru: [[replacing('ё', 'е'), 1]],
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

/** Gives the forms that a word takes in one script of a language, each with its weight. */
export function speller(code: string, script: string): (word: string) => [string, number][] {
  return (found) => {
    const word = CONVERTERS[script]?.(found) ?? found;
    const respelt = (SPELLINGS[code] ?? []).map(([respell, weight]): [string, number] => [respell(word), weight]);
    const forms: [string, number][] = [[word, 1], ...respelt.filter(([form]) => form !== word)];
    return forms.filter(([form]) => startsIn(script, form));
  };
}
