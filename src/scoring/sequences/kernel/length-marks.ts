// Latin is written with and without vowel-length marks, and a corpus seldom has both.

/** Copies a word with its macrons and breves taken off, and returns how many it had. */
export function withoutLengthMarks(letters: usize, length: i32, copy: usize): i32 {
  let marks = 0;
  for (let index = 0; index <= length; index++) {
    const letter = <u32>load<u16>(letters + index * 2);
    const plain = letter < 0x101 ? letter : plainVowel(letter);
    if (plain != letter) marks++;
    store<u16>(copy + index * 2, plain);
  }
  return marks;
}

/** All but ă, which Romanian and Vietnamese spell with. */
function plainVowel(letter: u32): u32 {
  if (letter == 0x101) return 0x61; // ā
  if (letter == 0x113 || letter == 0x115) return 0x65; // ē ĕ
  if (letter == 0x12b || letter == 0x12d) return 0x69; // ī ĭ
  if (letter == 0x14d || letter == 0x14f) return 0x6f; // ō ŏ
  if (letter == 0x16b || letter == 0x16d) return 0x75; // ū ŭ
  return letter == 0x233 ? 0x79 : letter; // ȳ
}
