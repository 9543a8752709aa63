import assert from 'node:assert/strict';
import { describeScore } from '../../../src/scoring/wording';
import { plainProse } from '../../../src/text/prose';
import {
  analyse,
  corpora,
  corpus,
  ENGLISH,
  FINNISH,
  FRENCH,
  GERMAN,
  LATIN,
  lineup,
  paragraphs,
  score,
  train,
  withParameters,
} from './support';

const all = train([]);
const verdictOf = (model, text) => [score(model, text).verdict, score(model, text).label];
const passagesOf = (model, text) =>
  analyse(model, text).passages.map(({ start, end, label }) => [label, text.slice(start, end)]);

describe('built-in languages', () => {
  const TEXTS = {
    la: [
      LATIN,
      'NAVTAE FESSI IN PORTVM VENERVNT',
      'Ejus judicium juvenes jam cognoverunt',
      'Puellae laetae in hortō cantābant',
    ],
    sr: [
      'Деца су цело поподне провела поред реке',
      'Deca su celo popodne provela pored reke i niko nije hteo da ide kući',
    ],
    zh: ['他们昨天在图书馆里读了很多书', '他們昨天在圖書館裡讀了很多書'],
    ja: ['彼らは昨日図書館で本を読みました'],
    ko: ['그들은 어제 도서관에서 책을 읽었습니다'],
    fi: [FINNISH],
    de: [GERMAN],
  };
  for (const [code, texts] of Object.entries(TEXTS)) {
    it(`know ${code} in each of its spellings`, () => {
      for (const text of texts) assert.equal(score(all, text).label, code, text);
    });
  }
});

describe('candidates', () => {
  const labelsOf = (own, languages?) =>
    lineup(own, languages)
      .candidates('sequences')
      .map(({ label }) => label);

  it('are the own labels alone, until languages are chosen', () => {
    assert.ok(labelsOf([]).length >= 200);
    assert.deepEqual(labelsOf([corpus('Latin', [LATIN])]), ['Latin']);
    assert.deepEqual(labelsOf([corpus('Latin', [LATIN]), corpus('verse', [ENGLISH])], ['English', 'la']), [
      'en',
      'la',
      'verse',
    ]);
  });

  it('join a three-letter code to its language, unless it may be a name', () => {
    const own = (...labels) => labels.map((label) => corpus(label, [ENGLISH]));
    assert.deepEqual(labelsOf(own('eng', 'dan', 'ben'), ['en', 'da', 'bn']), ['ben', 'bn', 'da', 'dan', 'en']);
    assert.deepEqual(labelsOf(own('eng', 'dan', 'deu'), ['en', 'da', 'de']), ['da', 'de', 'en']);
  });

  it('leave out a label without words, and say so', () => {
    const { corpora: kept, problems } = lineup([corpus('numbers', ['12 34', 'https://example.org']), ...corpora('en')]);
    assert.deepEqual(
      kept.map(({ label }) => label),
      ['en'],
    );
    assert.match(problems[0].message, /"numbers" is left out: numbers.txt has no words/);
  });

  it('must exist', () => {
    assert.throws(() => labelsOf([], ['en', 'xx']), /"xx" is not a built-in language/);
    assert.throws(() => train([], []), /nothing to score against/);
  });

  it('learn a correction to a built-in language, and keep what they knew', () => {
    const slang = 'zaperoo wibbly krunkfest snazzlewick';
    const taught = train([corpus('Latin', [slang])], ['en', 'la']);
    assert.notEqual(score(train([], ['en', 'la']), slang).label, 'la');
    assert.deepEqual(
      [slang, LATIN, ENGLISH].map((text) => score(taught, text).label),
      ['la', 'la', 'en'],
    );
  });

  it('can win from a page of examples beside whole languages', () => {
    const [page, rest] = [paragraphs('ca').join(' ').slice(0, 2000), paragraphs('ca').slice(-10)];
    const model = train([corpus('mine', [page])], ['es', 'fr', 'it', 'pt']);
    assert.ok(rest.filter((text) => score(model, text).label === 'mine').length >= 9);
  });
});

describe('verdicts', () => {
  it('make a single label "this, or something else"', () => {
    const model = train(corpora('la'));
    assert.deepEqual(verdictOf(model, LATIN), ['match', 'la']);
    for (const text of [FINNISH, GERMAN, 'გამარჯობა']) {
      assert.deepEqual(verdictOf(model, text), ['unknown', null]);
      assert.ok(score(model, text).labels[0].probability < 0.5);
    }
  });

  it('are uncertain between labels that cannot be told apart', () => {
    const twins = train(['one', 'other'].map((label) => corpus(label, paragraphs('en'))));
    assert.equal(score(twins, ENGLISH).verdict, 'uncertain');
  });

  it('read length marks that a corpus lacks', () => {
    const unmarked = train([
      corpus(
        'la',
        paragraphs('la').map((text) => text.normalize('NFD').replace(/\p{M}/gu, '')),
      ),
      ...corpora('en'),
    ]);
    assert.deepEqual(verdictOf(unmarked, 'Puellae laetae in hortō cum amīcīs cantābant'), ['match', 'la']);
  });
});

describe('the posterior', () => {
  it('takes a text that is said many times for no more evidence than the text', () => {
    for (const [text, times] of [
      ['step ', 20],
      ['video ', 8],
      [`${LATIN} `, 50],
    ]) {
      const [once, often] = [1, times].map((count) => score(all, text.repeat(count)));
      assert.equal(often.verdict, once.verdict);
      assert.ok(Math.abs(often.labels[0].probability - once.labels[0].probability) < 1e-9);
      assert.ok(Math.abs(often.labels[0].sd - once.labels[0].sd) < 1e-9);
    }
  });

  it('does so too for a text that is too long to count every word', () => {
    const [once, often] = [1, 2048].map((times) => score(all, `${LATIN} `.repeat(times)).labels[0].sd);
    assert.ok(Math.abs(often / once - 1) < 0.1);
  });

  it('has a wider sd from smaller corpora, and for words that they never had', () => {
    const sdOf = (model, text) => score(model, text).labels[0].sd;
    const pages = ['en', 'la'].map((code) => corpus(code, paragraphs(code).slice(0, 2)));
    assert.ok(sdOf(train(pages), LATIN) > sdOf(train([], ['en', 'la']), LATIN));
    assert.ok(sdOf(train([], ['en', 'la']), 'zqjxkw') > sdOf(train([], ['en', 'la']), 'people'));
  });

  it('is sure of a common language beside a rare one that shares its words, by the prior in the odds', () => {
    const text = 'विश्वविद्यालय प्रशासन ने आगामी परीक्षाओं की तिथियों में परिवर्तन की घोषणा की, जिससे अनेक विद्यार्थी प्रभावित होंगे।';
    const without = withParameters('priors', { leastPriorInOdds: 0 }, () => score(all, text));
    assert.deepEqual(verdictOf(all, text), ['match', 'hi']);
    assert.ok(score(all, text).labels[0].probability > without.labels[0].probability + 0.01);
  });

  it('gives a short text to the commoner language, and a sentence to the rarer', () => {
    assert.equal(score(all, 'la casa').label, 'es');
    assert.equal(score(all, 'Los neños tán xugando nel prau coles sos güeles').label, 'ast');
    assert.notEqual(
      withParameters('priors', { unwritten: 0, nonCore: 0 }, () => score(train([]), 'la casa').label),
      'es',
    );
  });
});

describe('real text', () => {
  const own = train(corpora('en', 'la', 'ru', 'zh', 'hi'));
  const KINDS = {
    'terms in another script': ['hi', 'यह function एक optional parameter लेता है और उसका result return करता है।'],
    'a brand before Chinese': ['zh', 'Nextcloud会自动保存你的文件。'],
    'rare Han characters': ['zh', '我們在碼頭旁邊吃了鱈魚和蘆筍。'],
    'stress accents in Latin': ['la', 'Púeri in ságulis suis ad flúmen véniunt et cantáre incípiunt.'],
    ligatures: ['la', 'Nautæ pœnas sævæ tempestatis dederunt.'],
    'stress accents in Russian': ['ru', 'Мы до\u0301лго шли по доро\u0301ге и говори\u0301ли о пого\u0301де.'],
    'stretched letters': ['en', 'that was reeeeally looooong and we are all sooooo tired'],
    'names from afar': ['en', 'We met Małgorzata Szczęsna and Ngũgĩ Wanjirũ at the station this morning.'],
  };
  for (const [kind, [label, text]] of Object.entries(KINDS)) {
    it(`is right with ${kind}, built in or taught`, () => {
      for (const model of [all, own]) assert.deepEqual(verdictOf(model, text), ['match', label]);
    });
  }

  it('keeps its language, and its figures, beside a scrap of another', () => {
    const book = `${LATIN}\n\n`.repeat(12);
    const { verdict, label, labels, shares } = score(all, `${book}${ENGLISH}`);
    assert.deepEqual([verdict, label, shares.map((share) => share.label)], ['match', 'la', ['la', 'en']]);
    assert.deepEqual(labels, score(all, book).labels);
  });

  it('goes by capitalised words where there are no others', () => {
    assert.deepEqual(verdictOf(all, 'Herzlichen Glückwunsch'), ['match', 'de']);
  });

  it('keeps a German sentence German around a Greek word', () => {
    assert.equal(score(all, 'Der Begriff ψυχή bedeutet Seele.').label, 'de');
  });

  it('takes initials and numerals for no language', () => {
    assert.notEqual(score(all, 'A. B. C. D. II. IV. X. Y. Z.').verdict, 'match');
    assert.deepEqual(passagesOf(all, `${LATIN}\n\nI II III IV V VI VII\n\n${LATIN}`).length, 1);
  });

  it('says which script a language is in', () => {
    const scripts = ['Деца су цело поподне провела поред реке', LATIN].map((text) => score(all, text).script);
    assert.deepEqual(scripts, ['Cyrl', 'Latn']);
    assert.match(describeScore(score(all, 'Деца су цело поподне провела поред реке')), /Serbian \(Cyrillic\) /);
  });
});

describe('passages', () => {
  it('change inside a paragraph, down to the sentence', () => {
    const text = `  ${ENGLISH} ${LATIN} ${LATIN}\n${FRENCH} ${ENGLISH}\n`;
    assert.deepEqual(passagesOf(all, text), [
      ['en', ENGLISH],
      ['la', `${LATIN} ${LATIN}`],
      ['fr', FRENCH],
      ['en', ENGLISH],
    ]);
    const { verdict, shares } = score(all, text);
    assert.equal(verdict, 'mixed');
    assert.equal(shares.length, 3);
    assert.ok(Math.abs(shares.reduce((sum, { share }) => sum + share, 0) - 1) < 1e-9);
  });

  it('do not flicker on names and loan words', () => {
    const text = `${ENGLISH} Giuseppe Verdi, Pablo Neruda. Bon appétit!
      We ate spaghetti al pomodoro in Düsseldorf. Ad hoc. ${ENGLISH}`;
    assert.deepEqual(passagesOf(all, text), [['en', text]]);
  });

  it('are not made of a list of names', () => {
    const names = 'Giuseppe Esposito, Giovanni Ricciardi, Alessandro Bianchi, Francesca Moretti, Chiara Colombo.';
    const text = `${ENGLISH}\n\n${names} Lorenzo Gallo, Federica Marchetti, Vincenzo Caruso.\n\n${ENGLISH}`;
    assert.deepEqual(passagesOf(all, text), [['en', text]]);
    const labels = withParameters(
      'passages',
      { nameDiscount: 0, guestCost: 0, changeAtSentence: 1, leastContrast: 0 },
      () => passagesOf(train([]), text),
    );
    assert.ok(labels.length > 1);
    assert.equal(
      withParameters('passages', { guestCost: 0, changeAtSentence: 1, leastContrast: 0 }, () =>
        passagesOf(train([]), text),
      ).length,
      1,
    );
  });

  it('start and end at any word', () => {
    assert.deepEqual(
      passagesOf(all, 'My teacher always said “gutta cavat lapidem non vi sed saepe cadendo”, and she was right.'),
      [
        ['en', 'My teacher always said'],
        ['la', '“gutta cavat lapidem non vi sed saepe cadendo”,'],
        ['en', 'and she was right.'],
      ],
    );
    const wrapped = 'The sign on the door read nous sommes fermés\npendant quelques jours and nothing else at all.';
    assert.deepEqual(passagesOf(all, wrapped)[1], ['fr', 'nous sommes fermés\npendant quelques jours']);
  });

  it('finds the same phrase wherever the line is wrapped', () => {
    const words = 'The last speaker, a retired judge, quoted alea iacta est dixit imperator, and sat down.'.split(' ');
    const passagesWith = (text) => passagesOf(all, text).map(([label, part]) => [label, part.split(/\s+/).length]);
    const unwrapped = passagesWith(words.join(' '));
    assert.equal(unwrapped[1][0], 'la');
    for (let at = 1; at < words.length; at++) {
      const wrapped = `${words.slice(0, at).join(' ')}\r\n  ${words.slice(at).join(' ')}`;
      assert.deepEqual(passagesWith(wrapped), unwrapped, wrapped);
    }
  });

  it('stay within a string that stands alone', () => {
    const text = `${GERMAN}\fKonto\fThe file is missing\f${GERMAN}`;
    const { passages } = all.analyse({ ...plainProse(text), standalone: true });
    assert.deepEqual(
      passages.map(({ label }) => label),
      ['de', 'de', 'en', 'de'],
    );
  });

  it('mark a stretch that is like no candidate', () => {
    const text = `${ENGLISH} ${ENGLISH} ${ENGLISH} ${FINNISH} ${FINNISH}`;
    assert.deepEqual(
      passagesOf(train([], ['en', 'la']), text).map(([label]) => label),
      ['en', null],
    );
  });
});
