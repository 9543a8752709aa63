import fc from 'fast-check';
import assert from 'node:assert/strict';
import { Break, breakBeforeWord, edgeBeforeWord } from '../../../src/text/breaks';
import { LONGEST_WORD } from '../../../src/text/character-kinds';
import { NAME } from '../../../src/text/roles';
import { scan } from '../../../src/text/word-scanner';
import { words as scanned, spell } from '../../../src/text/words';

/** Something of each word. */
function words(text, take = spell) {
  const found = [];
  for (const { sentences } of scan(text)) {
    for (const { from, to } of sentences) for (let word = from; word < to; word++) found.push(take(word));
  }
  return found;
}

function sentences(text, leastLength?) {
  return [...scan(text, leastLength)].flatMap(({ offset, sentences: found }) =>
    found.map(({ start, end, breakBefore }) => [text.slice(offset + start, offset + end).trim(), breakBefore]),
  );
}

describe('the word scanner', () => {
  it('agrees with a plain version', () => {
    const plain = (text) =>
      text
        .replace(/\p{DI}/gu, '')
        .normalize('NFKC')
        .toLowerCase()
        .replaceAll('ς', 'σ')
        .match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
    const alphabets = [
      [...'abZÉéßｆﬁ𝐀', 'e\u0301', 'e\u0302\u0323', 'a\u200b', 'a\u00ad'],
      [...'Σςά'],
      ['कि', 'ज़'],
      ['한', '\u1112\u1161\u11ab'],
      ['𐐀'],
    ];
    const gap = fc.constantFrom(' ', ', ', '. ', '\n', '\r\n', '-', ' 42 ', '🎉', '’', '。', '\ud83d');
    const texts = fc.constantFrom(...alphabets).chain((letters) => {
      const word = fc.array(fc.constantFrom(...letters), { minLength: 1, maxLength: 8 }).map((each) => each.join(''));
      return fc.array(fc.tuple(word, gap), { maxLength: 400 });
    });
    fc.assert(
      fc.property(texts, (parts) => {
        const text = parts.flat().join('');
        assert.deepEqual(words(text), plain(text));
      }),
      { seed: 3, numRuns: 300 },
    );
  });

  it('keeps every sentence in order, inside the text and with a word, whatever it is given', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary', maxLength: 300 }), fc.string({ maxLength: 300 }), (one, other) => {
        const text = one + other;
        let [end, to] = [0, 0];
        for (const sentence of [...scan(text)].flatMap((part) => part.sentences)) {
          assert.ok(sentence.start >= end && sentence.end > sentence.start);
          assert.ok(sentence.from === to && sentence.to > to);
          ({ end, to } = sentence);
        }
        assert.ok(end <= text.length);
        if (text !== '') assert.equal(to, scanned.count);
      }),
      { seed: 4, numRuns: 500 },
    );
  });

  it('cuts a long run of letters without losing one, even as folding lengthens it', () => {
    for (const [text, folded] of [
      ['ab'.repeat(500), 'ab'.repeat(500)],
      ['ﬃ'.repeat(2000), 'ffi'.repeat(2000)],
      ['𐐨'.repeat(99), '𐐨'.repeat(99)],
    ]) {
      assert.equal(words(text).join(''), folded);
      assert.ok(words(text).every((word) => word.length < 2 * LONGEST_WORD));
    }
  });

  it('reads the dotted capital I, and Arabic without its vowel points', () => {
    assert.deepEqual(words('İzmir. كَتَبَ'), ['izmir', 'كتب']);
  });

  it('tells sentences, lines and blocks apart, with any line ending', () => {
    for (const eol of ['\n', '\r\n', '\r']) {
      assert.deepEqual(
        sentences(['One. “Two!” 3.5 three', 'Four: five', 'and wrapped.', 'Six', ' ', '七。八'].join(eol)),
        [
          ['One.', Break.block],
          ['“Two!”', Break.sentence],
          ['3.5 three', Break.sentence],
          ['Four:', Break.line],
          [`five${eol}and wrapped.`, Break.line],
          ['Six', Break.sentence],
          ['七。', Break.block],
          ['八', Break.sentence],
        ],
      );
    }
  });

  it('tells a mere space from punctuation before a word, and keeps an opening mark with the word', () => {
    const text = 'one two, three “four”\r\n  five-six';
    const startsIn = (each) => words(each, (word) => scanned.starts[word]);
    const found = startsIn(text).map((start) => [breakBeforeWord(text, start), text[edgeBeforeWord(text, start)]]);
    assert.deepEqual(found.slice(1), [
      [Break.word, 't'],
      [Break.phrase, 't'],
      [Break.phrase, '“'],
      [Break.phrase, 'f'],
      [Break.word, '-'],
    ]);
    const wrapped = 'one\r\n  two 🎉 three';
    assert.deepEqual(
      startsIn(wrapped)
        .slice(1)
        .map((start) => breakBeforeWord(wrapped, start)),
      [Break.word, Break.phrase],
    );
  });

  it('makes room for far more letters, words and sentences than is usual in a text of that length', () => {
    assert.equal(words('ﷺ'.repeat(40_000)).join('').length, 15 * 40_000);
    assert.equal(sentences('七。'.repeat(300_000)).length, 300_000);
    assert.deepEqual(words('And then'), ['and', 'then']);
  });

  it('cuts a long text only between its sentences', () => {
    const sentence = 'So it goes on, and on and on.';
    assert.deepEqual(new Set(sentences(`${sentence} `.repeat(9000)).map(([text]) => text)), new Set([sentence]));
  });

  it('joins short sentences on request', () => {
    assert.deepEqual(
      sentences('A. B. C. D. E.', 4).map(([text]) => text),
      ['A. B.', 'C. D.', 'E.'],
    );
  });
});

describe('the role of a word', () => {
  const names = (text) => words(text, (word) => (scanned.flags[word] & NAME ? spell(word) : [])).flat();

  it('is a name if its capitals say so', () => {
    assert.deepEqual(names('Ask Marta about the PDF on her iPhone. Then wait.'), ['marta', 'pdf', 'iphone']);
    assert.deepEqual(names('Marta Nowak is here'), ['marta', 'nowak']);
    assert.deepEqual(names('MIND A STEP'), []);
    assert.deepEqual(names('A B C'), ['a', 'b', 'c']);
  });

  it('leaves out terms in another script, and keeps a text in one as a sentence', () => {
    assert.deepEqual(words('Nextcloudへ移動します'), ['へ移動します']);
    assert.deepEqual(words('Запустите make clean install'), ['запустите']);
    assert.deepEqual(words('the word ψυχή means breath'), ['the', 'word', 'means', 'breath']);
    assert.deepEqual(
      sentences('Over the door it said “μηδὲν ἄγαν” in large worn letters.').map(([text]) => text),
      ['Over the door it said', '“μηδὲν ἄγαν”', 'in large worn letters.'],
    );
  });

  it('keeps a word whole across brackets, and in one alphabet', () => {
    assert.deepEqual(words('[f]ec(it) si⟨bi⟩ (et) suis'), ['fecit', 'sibi', 'et', 'suis']);
    assert.deepEqual(words('w\u0430t\u0435r'), ['water']);
    assert.deepEqual(words('дoбpый'), ['добрый']);
  });

  it('leaves out the numerals that a plain version does', () => {
    const numeral = /^M{0,4}(?:CM|CD|D?C{0,4})(?:XC|XL|L?X{0,4})(?:IX|IV|V?I{0,4})$/;
    const wordLike = /^(?:.|[CDLMVX]I|[DM]IX|[CDL]IV)$/;
    fc.assert(
      fc.property(fc.stringMatching(/^[MDCLXVI]{1,5}$/), (word) => {
        assert.equal(words(word).length, numeral.test(word) && !wordLike.test(word) ? 0 : 1);
      }),
      { seed: 5, numRuns: 3000 },
    );
  });

  it('keeps words that only look like numerals', () => {
    assert.deepEqual(words('XLIX L LI LII'), []);
    assert.deepEqual(words('dii mi vi dix mix'), ['dii', 'mi', 'vi', 'dix', 'mix']);
  });
});

describe('what is no word', () => {
  it('takes in filler, but neither the text around it nor real Latin', () => {
    assert.deepEqual(words('Start here. Lorem ipsum dolor sit amet. Donec vitae arcu.\n\nSed non est ut'), [
      'start',
      'here',
      'sed',
      'non',
      'est',
      'ut',
    ]);
    for (const latin of [
      'Dolorem ipsum non amat, sed est in vitae cursu.',
      'Fames et turpis egestas in vestibulum venit',
    ]) {
      assert.equal(words(latin).length, latin.split(' ').length);
    }
  });

  const NON_WORDS = [
    'https://example.org/a_(b)?c=the+end',
    'HTTP://EXAMPLE.ORG',
    'www.example.museum',
    'example.com/page',
    'mailto:a@b.org',
    'first.last@example.org',
    '@handle',
    '/usr/local/bin',
    './run',
    '~/notes',
    'C:\\Users\\Public',
    'src/main.ts',
    'a/b/c/d',
    'docs/guide/intro',
    'README.md',
    'snake_case_name',
    '3f2a9bc',
    'd41d8cd98f00b204e9800998ecf8427e',
    '123e4567-e89b-12d3-a456-426614174000',
    '0xdeadbeef',
    'dGhlIHF1aWNrIGJyb3du9x',
    'sha256:9f86d081884c7d65',
    '#weekend',
    '--dry-run',
    '$total',
    'shutdown()',
    'app.useRouter',
    'color=red',
    'XIV',
    'viii',
  ];
  for (const nonWord of NON_WORDS) {
    it(`takes ${nonWord} for nothing`, () => {
      assert.deepEqual(words(`See (${nonWord}), then go.`), ['see', 'then', 'go']);
      assert.deepEqual(words(`見て${nonWord}。`), ['見て']);
    });
  }

  it('leaves prose alone', () => {
    const prose = 'Tea and/or cake, e.g. at the 2nd U.S. fair in the 1990s, _really_.Then a decade faced covid19 km/h.';
    assert.deepEqual(words(prose), prose.toLowerCase().match(/[a-z]+/g));
  });

  it('leaves a clause with a date in it alone, in a script without spaces', () => {
    for (const [before, after] of [
      ['ថ្ងៃទី', 'នៅទីក្រុង'],
      ['အစည်းအဝေးကို', 'တွင်'],
      ['วันที่', 'ตอนเช้า'],
    ]) {
      assert.deepEqual(words(`${before}12/05/2024${after}`), words(`${before} ${after}`));
    }
  });

  it('is found at any distance from the start, and from the last', () => {
    for (const nonWord of [
      'a@b.fr',
      'x_y',
      'run()',
      '--quiet',
      'notes.txt',
      'a1b2c3',
      'x=y',
      '#tag',
      '$var',
      'c:\\d',
    ]) {
      for (let blanks = 0; blanks < 40; blanks++) {
        const gap = ' '.repeat(blanks);
        assert.deepEqual(words(`${gap}${nonWord} so ${gap}${nonWord}`), ['so'], `${nonWord} after ${blanks}`);
      }
    }
  });

  it('leaves the full stop after a link to end the sentence', () => {
    assert.equal(sentences('Go to https://example.org. Then wait.').length, 2);
  });
});
