type Respell = (word: string) => string;

const replacing = (from: string, to: string): Respell => {
  const [letters, replacements] = [[...from], to.split(' ')];
  return (word) => word.replace(new RegExp(`[${from}]`, 'g'), (letter) => replacements[letters.indexOf(letter)]);
};

const CYRILLIC = 'абвгдђежзијклљмнњопрстћуфхцчџш';
const GAJ = 'a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š';
const toGaj = replacing(CYRILLIC, GAJ);
const toCyrillic: Respell = (word) =>
  word.replace(/lj|nj|dž|./g, (letter) => CYRILLIC[GAJ.split(' ').indexOf(letter)] ?? letter);
const unmarked: Respell = (word) => word.normalize('NFD').replace(/\p{M}/gu, '');

/** Other ways that a language is written, each with the weight that a word gets when respelt so. */
export const SPELLINGS: Record<string, [Respell, number][] | undefined> = {
  la: [
    [(word) => word.replaceAll('v', 'u').replaceAll('j', 'i'), 0.3],
    [(word) => word.replace(/(?<=^|[aeo]|^(?:ad|ab|con|in|ob|sub)|[ch]u)i(?=[aeou])/g, 'j'), 0.2],
    [(word) => word.replaceAll('u', 'v'), 0.1],
    [unmarked, 1],
  ],
  ro: [
    [replacing('șț', 'ş ţ'), 0.5],
    [replacing('şţ', 'ș ț'), 0.5],
    [unmarked, 0.2],
  ],
  sr: [
    [toGaj, 0.6],
    [toCyrillic, 1],
  ],
  yo: [
    [unmarked, 0.7],
    [(word) => word.normalize('NFD').replace(/[\u0300\u0301\u0304]/g, ''), 0.5],
  ],
  mi: [[unmarked, 0.5]],
  ru: [[replacing('ё', 'е'), 1]],
};
