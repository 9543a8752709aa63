import assert from 'node:assert/strict';
import manifest from '../../../package.json';
import { SOURCES, withoutLeftovers } from '../../../scripts/built-in/sources';
import { speller } from '../../../scripts/built-in/spellings';
import { BUILT_IN_LANGUAGES, languageWithCode } from '../../../src/languages/table';
import { describeScore } from '../../../src/scoring/wording';
import { builtIns, corpus, ENGLISH, score, train } from '../scoring/support';

// None of these is in corpora/.
const GALICIAN = 'Onte pola mañá fomos coa miña irmá á praia, pero comezou a chover e tivemos que volver para a casa.';
const TEXTS = {
  gl: GALICIAN,
  ast: 'Ayeri pela mañana fuimos cola mio hermana a la playa, pero entamó a llover y tuviemos que tornar pa casa. Los rapacinos tán enfadaos, porque nun-yos presta quedar ensin xugar.',
  fo: 'Eg veit ikki, nær báturin kemur, men vit kunnu bíða her, til tað gevst at regna.',
  ne: 'हिजो बिहान म बहिनीसँग नदीमा गएको थिएँ, तर पानी पर्न थालेपछि हामी घर फर्कियौँ।',
  bho: 'काल्ह हम बहिन के साथे नदी पर गइल रहनी, बाकिर बरखा होखे लागल त हमनी के घरे लवट अइनी जा।',
  am: 'ልጆቹ ትናንት ከሰዓት በኋላ በወንዙ አጠገብ ሲጫወቱ አይተናቸዋል',
  km: 'ម្សិលមិញខ្ញុំបានទៅផ្សារជាមួយប្អូនស្រី',
  yue: '佢哋今日唔得閒，聽日先至嚟睇你，你唔使喺度等喇。',
  grc: 'οἱ ναῦται μετὰ τὸν χειμῶνα εἰς τὸν λιμένα κατέπλευσαν καὶ ἐκεῖ ἔμειναν.',
  sa: 'नाविकाः दीर्घात् प्रवासात् अनन्तरं स्वगृहं प्रत्यागच्छन्।',
  ang: 'Þa fisceras comon ham on æfenne and sædon heora wifum þæt seo sæ wære swiðe hreoh.',
  non: 'Þeir reru út um morgininn ok kómu eigi aptr fyrr en myrkt var orðit.',
  fro: 'Li pescheor revindrent au soir et distrent a lor fames que la mers estoit mout perilleuse.',
  cu: 'рꙑбари же придошѧ вечеръ въ домꙑ своѩ и повѣдѣшѧ женамъ вьсе бꙑвъшее.',
};

describe('the built-in languages', () => {
  const all = train([]);

  it('are those of the table, which the manifest offers', () => {
    assert.deepEqual(
      builtIns.map(({ code }) => code),
      BUILT_IN_LANGUAGES,
    );
    const [choices] = manifest.contributes.configuration.properties['languageScore.languages'].items.anyOf;
    assert.deepEqual(choices.enum, ['all', ...BUILT_IN_LANGUAGES]);
  });

  for (const [code, text] of Object.entries(TEXTS)) {
    it(`know ${code} from its better-known neighbours`, () => assert.equal(score(all, text).label, code));
  }

  it('leave a few words of a common language to it', () => {
    const found = ['buenos días', 'muchas gracias', '今天天气很好', 'अच्छा मौसम'].map((text) => score(all, text).label);
    assert.deepEqual(found, ['es', 'es', 'zh', 'hi']);
  });

  it('tell the script, and know rarer Chinese characters in both', () => {
    const texts = [
      '蜻蜓停在芦苇上，蟋蟀躲进篱笆里。',
      '蜻蜓停在蘆葦上，蟋蟀躲進籬笆裡。',
      'sa rājā vanaṃ gatvā munim apaśyat',
    ];
    const found = texts.map((text) => score(all, text)).map(({ label, script }) => `${label} ${script}`);
    assert.deepEqual(found, ['zh Hans', 'zh Hant', 'sa Latn']);
  });

  it('join a label that names a rarer one, under that label', () => {
    const model = train([corpus('Galician', ['A miña avoa fai un caldo moi bo.'])], ['all']);
    const { label, labels } = score(model, GALICIAN);
    assert.equal(label, 'Galician');
    assert.ok(labels.every((each) => each.label !== 'gl'));
  });

  it('leave an author whose name is a code alone, and still compete', () => {
    const model = train([corpus('ban', [ENGLISH.repeat(3)])], ['ban', 'de', 'fr']);
    assert.match(describeScore(score(model, ENGLISH)), /^(?:Uncertain: )?ban /);
    assert.equal(score(model, 'Ipun sampun rauh ring genah punika sareng pianaknyane.').label, 'Balinese');
  });
});

describe('training text', () => {
  it('loses markup, and the words that a translator left in English', () => {
    const words = (translation, original) => withoutLeftovers(translation, original).match(/\p{L}+/gu) ?? [];
    assert.deepEqual(words('Öffne <b>das</b> Backpack in {name}', 'Open <b>the</b> backpack in {name}'), [
      'Öffne',
      'das',
      'in',
    ]);
    assert.deepEqual(words('Open the old Rucksack', 'Open the old backpack'), []);
  });

  it('loses the English in word lists and place names, but not a word of both languages', () => {
    const lines = (source, code) => SOURCES[source].read(languageWithCode(code)).flatMap(([text]) => text.split('\n'));
    assert.ok(!lines('frequent words', 'vi').includes('with'));
    assert.ok(lines('frequent words', 'de').includes('will'));
    assert.ok(!lines('places', 'luo').includes('United Arab Emirates'));
    assert.ok(lines('places', 'luo').includes('Andorra'));
    assert.ok(lines('places', 'en').includes('United Arab Emirates'));
  });

  it('is respelt into each script of its language, and kept out of the others', () => {
    const forms = (code, script, word) => speller(code, script)(word).map(({ form }) => form);
    assert.deepEqual(forms('sa', 'Latn', 'कृष्णः'), ['kṛṣṇaḥ']);
    assert.deepEqual(forms('sr', 'Latn', 'љубав'), ['ljubav']);
    assert.deepEqual(forms('zh', 'Hant', '什么'), ['什麼']);
    assert.deepEqual(forms('ru', 'Cyrl', 'google'), []);
  });
});
