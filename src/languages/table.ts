// Every language that the product can name. Nothing here comes from `Intl`, whose names differ from host to host.

export interface Language {
  /** ISO 639-1 where there is one, else ISO 639-3. */
  readonly code: string;
  /** In English. */
  readonly name: string;
  /** Its own name first. */
  readonly otherNames: readonly string[];
  /** ISO 639-2 and 639-3 codes, and retired ones. */
  readonly otherCodes: readonly string[];
  /** In ISO 15924, the usual one first. A built-in language is known in each. */
  readonly scripts: readonly string[];
  /** Better-known languages from which it takes its learned words, and which lend them to its training. */
  readonly lenders: readonly string[];
}

/** Reads rows of `codes | names | scripts | lenders`. The script is Latin unless given. */
function rows(table: string): Language[] {
  return table
    .trim()
    .split('\n')
    .map((row) => {
      const [codes, names, scripts, lenders] = row.split('|').map((cell) => cell.trim());
      const [code, ...otherCodes] = codes.split(' ');
      const [name, ...otherNames] = names.split(', ');
      return {
        code,
        name,
        otherNames,
        otherCodes,
        scripts: (scripts || 'Latn').split(' '),
        lenders: lenders?.split(' ') ?? [],
      };
    });
}

/**
 * A label that names one of these is reported under the language's code. So add no row or name here: it would rename
 * somebody's label in their results.
 */
const CORE_LANGUAGES = rows(`
  af afr | Afrikaans
  ar ara arb | Arabic, العربية | Arab
  az aze azj | Azerbaijani, azərbaycan | Latn Cyrl Arab
  be bel | Belarusian, беларуская | Cyrl
  bg bul | Bulgarian, български | Cyrl
  bn ben | Bangla, বাংলা, Bengali | Beng
  bs bos | Bosnian, bosanski
  ca cat | Catalan, català
  cs ces cze | Czech, čeština
  cy cym wel | Welsh, Cymraeg
  da dan | Danish, dansk
  de deu ger | German, Deutsch
  el ell gre | Greek, Ελληνικά | Grek
  en eng | English
  eo epo | Esperanto
  es spa | Spanish, español
  et est ekk | Estonian, eesti
  eu eus baq | Basque, euskara
  fa fas per pes | Persian, فارسی, Farsi | Arab
  fi fin | Finnish, suomi
  fr fra fre | French, français
  ga gle | Irish, Gaeilge
  gu guj | Gujarati, ગુજરાતી | Gujr
  he heb iw | Hebrew, עברית | Hebr
  hi hin | Hindi, हिन्दी | Deva
  hr hrv | Croatian, hrvatski
  hu hun | Hungarian, magyar
  hy hye arm | Armenian, հայերեն | Armn
  id ind in | Indonesian, Indonesia
  is isl ice | Icelandic, íslenska
  it ita | Italian, italiano
  ja jpn | Japanese, 日本語 | Jpan
  ka kat geo | Georgian, ქართული | Geor
  kk kaz | Kazakh, қазақ тілі | Cyrl
  ko kor | Korean, 한국어 | Kore
  la lat | Latin, Latina
  lg lug | Ganda, Luganda
  lt lit | Lithuanian, lietuvių
  lv lav lvs | Latvian, latviešu
  mi mri mao | Māori
  mk mkd mac | Macedonian, македонски | Cyrl
  mn mon khk | Mongolian, монгол | Cyrl Mong
  mr mar | Marathi, मराठी | Deva
  ms msa may zsm zlm | Malay, Melayu
  nb nob no nor | Norwegian Bokmål, norsk bokmål, Norwegian
  nl nld dut | Dutch, Nederlands
  nn nno | Norwegian Nynorsk, norsk nynorsk
  pa pan | Punjabi, ਪੰਜਾਬੀ | Guru Arab
  pl pol | Polish, polski
  pt por | Portuguese, português
  ro ron rum mo | Romanian, română
  ru rus | Russian, русский | Cyrl
  sk slk slo | Slovak, slovenčina
  sl slv | Slovenian, slovenščina
  sn sna | Shona, chiShona
  so som | Somali, Soomaali
  sq sqi alb | Albanian, shqip
  sr srp | Serbian, српски | Cyrl Latn
  st sot | Southern Sotho, Sesotho
  sv swe | Swedish, svenska
  sw swa swh | Swahili, Kiswahili
  ta tam | Tamil, தமிழ் | Taml
  te tel | Telugu, తెలుగు | Telu
  th tha | Thai, ไทย | Thai
  tl tgl fil | Filipino, Tagalog
  tn tsn | Tswana, Setswana
  tr tur | Turkish, Türkçe
  ts tso | Tsonga
  uk ukr | Ukrainian, українська | Cyrl
  ur urd | Urdu, اردو | Arab
  vi vie | Vietnamese, Tiếng Việt
  xh xho | Xhosa, isiXhosa
  yo yor | Yoruba, Èdè Yorùbá
  zh zho chi cmn | Chinese, 中文 | Hans Hant
  zu zul | Zulu, isiZulu
`);

/** The other built-in languages. A label that names one of these keeps its own spelling in results. */
const FURTHER_LANGUAGES = rows(`
  ab abk | Abkhazian, аԥсшәа, Abkhaz | Cyrl
  ace | Acehnese, Bahsa Acèh
  ak aka | Akan
  am amh | Amharic, አማርኛ | Ethi
  an arg | Aragonese, aragonés
  ang | Old English, Ænglisc, Anglo-Saxon
  as asm | Assamese, অসমীয়া | Beng
  ast | Asturian, asturianu
  awa | Awadhi, अवधी | Deva | hi
  ay aym ayr | Aymara, Aymar aru
  ba bak | Bashkir, башҡортса | Cyrl
  ban | Balinese, Basa Bali
  bem | Bemba, Ichibemba
  bho | Bhojpuri, भोजपुरी | Deva | hi
  bi bis | Bislama
  bjn | Banjar, Bahasa Banjar
  bm bam | Bambara, bamanakan
  bo bod tib | Tibetan, བོད་སྐད་ | Tibt
  br bre | Breton, brezhoneg
  bug | Buginese, Basa Ugi
  cak | Kaqchikel
  cbk | Chavacano
  ce che | Chechen, нохчийн | Cyrl
  ceb | Cebuano, Binisaya
  ch cha | Chamorro, Chamoru
  chr | Cherokee, ᏣᎳᎩ | Cher
  cjk | Chokwe
  ckb | Central Kurdish, کوردیی ناوەندی, Sorani | Arab
  co cos | Corsican, corsu
  crh | Crimean Tatar, qırımtatarca
  csb | Kashubian, kaszëbsczi
  cu chu | Church Slavonic, словѣньскъ, Old Church Slavonic, Church Slavic | Cyrl
  cv chv | Chuvash, чӑвашла | Cyrl
  dik din | Dinka, Thuɔŋjäŋ
  dsb | Lower Sorbian, dolnoserbšćina
  dv div | Divehi, ދިވެހި, Dhivehi | Thaa
  dyu | Dyula, julakan
  dz dzo | Dzongkha, རྫོང་ཁ | Tibt
  ee ewe | Ewe, eʋegbe
  ff ful fuv | Fula, Fulfulde, Pulaar | Latn Adlm
  fj fij | Fijian, vosa Vakaviti
  fo fao | Faroese, føroyskt
  fon | Fon, fɔngbe
  fro | Old French, ancien français
  fur | Friulian, furlan
  fy fry | Western Frisian, Frysk, Frisian
  gd gla | Scottish Gaelic, Gàidhlig
  gl glg | Galician, galego
  gn grn gug | Guarani, avañeʼẽ
  grc | Ancient Greek, Ἑλληνική | Grek
  gsw | Swiss German, Schwiizerdütsch, Alemannic
  gv glv | Manx, Gaelg
  ha hau | Hausa
  haw | Hawaiian, ʻŌlelo Hawaiʻi
  hil | Hiligaynon, Ilonggo
  hne | Chhattisgarhi, छत्तीसगढ़ी | Deva | hi
  hsb | Upper Sorbian, hornjoserbšćina
  ht hat | Haitian Creole, kreyòl ayisyen
  ia ina | Interlingua
  ie ile | Interlingue
  ig ibo | Igbo
  ii iii | Sichuan Yi, ꆈꌠꉙ | Yiii
  ilo | Iloko, Ilokano, Ilocano
  io ido | Ido
  iu iku ike | Inuktitut, ᐃᓄᒃᑎᑐᑦ | Cans
  jv jav jw | Javanese, Basa Jawa
  kab | Kabyle, Taqbaylit
  kac | Jingpho, Jinghpaw, Kachin
  kam | Kamba, Kikamba
  kbp | Kabiye, Kabɩyɛ
  kea | Kabuverdianu
  kg kon kng | Kongo, Kikongo
  ki kik | Kikuyu, Gĩkũyũ
  kl kal | Kalaallisut, Greenlandic
  km khm | Khmer, ខ្មែរ | Khmr
  kmb | Kimbundu
  kn kan | Kannada, ಕನ್ನಡ | Knda
  kok gom | Konkani, कोंकणी | Deva
  kr kau knc | Kanuri
  ks kas | Kashmiri, کٲشُر | Arab Deva | ur hi
  ku kur kmr | Kurdish, kurdî, Kurmanji
  kv kom kpv | Komi, коми | Cyrl
  kw cor | Cornish, kernewek
  ky kir | Kyrgyz, кыргызча | Cyrl
  lad | Ladino
  lb ltz | Luxembourgish, Lëtzebuergesch
  lfn | Lingua Franca Nova, Elefen
  li lim | Limburgish, Limburgs
  lij | Ligurian, ligure
  lmo | Lombard
  ln lin | Lingala, lingála
  lo lao | Lao, ລາວ | Laoo
  ltg | Latgalian, latgalīšu
  lua | Luba-Lulua, Tshiluba
  luo | Dholuo
  lus | Mizo, Mizo ṭawng
  mag | Magahi, मगही | Deva | hi
  mai | Maithili, मैथिली | Deva | hi
  mfe | Morisyen, Mauritian Creole
  mg mlg plt | Malagasy
  mhr chm | Mari, марий, Meadow Mari | Cyrl
  min | Minangkabau, Baso Minang
  ml mal | Malayalam, മലയാളം | Mlym
  mni | Manipuri, মৈতৈলোন্, Meitei | Beng
  mos | Mossi, Mòoré
  mt mlt | Maltese, Malti
  my mya bur | Burmese, မြန်မာ | Mymr
  myv | Erzya, эрзянь | Cyrl
  nap | Neapolitan, napulitano
  nd nde | North Ndebele, isiNdebele
  nds | Low German, Plattdüütsch
  ne nep npi | Nepali, नेपाली | Deva
  non | Old Norse, norrǿna
  nqo | N’Ko, ߒߞߏ | Nkoo
  nso | Northern Sotho, Sepedi
  ny nya | Nyanja, Chichewa
  oc oci | Occitan
  om orm gaz | Oromo, Oromoo
  or ori ory | Odia, ଓଡ଼ିଆ, Oriya | Orya
  os oss | Ossetic, ирон, Ossetian | Cyrl
  pag | Pangasinan
  pam | Pampanga, Kapampangan
  pap | Papiamento, Papiamentu
  pcm | Nigerian Pidgin, Naijá | Latn | en
  pms | Piedmontese, piemontèis
  ps pus pbt pbu | Pashto, پښتو | Arab
  qu que quy quz | Quechua, Runasimi
  quc | Kʼicheʼ, K'iche'
  rm roh | Romansh, rumantsch
  rn run | Rundi, Ikirundi, Kirundi
  rw kin | Kinyarwanda, Ikinyarwanda
  sa san | Sanskrit, संस्कृतम् | Deva Latn
  sah | Yakut, саха тыла, Sakha | Cyrl
  sat | Santali, ᱥᱟᱱᱛᱟᱲᱤ | Olck
  sc srd | Sardinian, sardu
  scn | Sicilian, sicilianu
  sco | Scots | Latn | en
  sd snd | Sindhi, سنڌي | Arab
  se sme | Northern Sami, davvisámegiella
  sg sag | Sango, Sängö
  shn | Shan, တႆး | Mymr
  si sin | Sinhala, සිංහල, Sinhalese | Sinh
  skr | Saraiki, سرائیکی | Arab
  sm smo | Samoan, Gagana Sāmoa
  ss ssw | Swati, siSwati
  su sun | Sundanese, Basa Sunda
  syr aii | Syriac, ܣܘܪܝܝܐ | Syrc
  szl | Silesian, ślōnski
  tet | Tetum
  tg tgk | Tajik, тоҷикӣ | Cyrl
  ti tir | Tigrinya, ትግርኛ | Ethi
  tk tuk | Turkmen, türkmen dili
  to ton | Tongan, lea fakatonga
  tpi | Tok Pisin
  tt tat | Tatar, татарча | Cyrl
  tum | Tumbuka, chiTumbuka
  ty tah | Tahitian, reo Tahiti
  tzm zgh | Tamazight, ⵜⴰⵎⴰⵣⵉⵖⵜ, Central Atlas Tamazight | Tfng
  udm | Udmurt, удмурт | Cyrl
  ug uig | Uyghur, ئۇيغۇرچە | Arab
  umb | Umbundu
  uz uzb uzn | Uzbek, o‘zbek | Latn Cyrl
  ve ven | Venda, Tshivenḓa
  vec | Venetian, vèneto
  wa wln | Walloon, walon
  war | Waray, Winaray
  wo wol | Wolof
  yi yid ydd ji | Yiddish, ייִדיש | Hebr
  yue | Cantonese, 粵語 | Hant Hans | zh
`);

/** Not built in, but named in labels, tags and paths. */
const NAMED_LANGUAGES = rows(`
  aa aar | Afar
  ach | Acoli, Acholi
  acm | Iraqi Arabic | Arab
  acq | Yemeni Arabic | Arab
  ae ave | Avestan | Avst
  aeb | Tunisian Arabic | Arab
  akk | Akkadian
  apc ajp | Levantine Arabic | Arab
  arc | Aramaic | Hebr
  ars | Najdi Arabic | Arab
  ary | Moroccan Arabic | Arab
  arz | Egyptian Arabic | Arab
  av ava | Avaric | Cyrl
  azb | South Azerbaijani | Arab
  brx | Bodo | Deva
  cnr | Montenegrin
  cop | Coptic | Copt
  cr cre | Cree | Cans
  doi | Dogri | Deva
  dum | Middle Dutch
  egy | Ancient Egyptian
  enm | Middle English
  frc | Cajun French
  frm | Middle French
  frp | Arpitan
  gmh | Middle High German
  goh | Old High German
  got | Gothic
  hbo | Ancient Hebrew | Hebr
  hmn | Hmong
  ho hmo | Hiri Motu
  hz | Herero
  ik ipk | Inupiaq
  jbo | Lojban
  kaa | Kara-Kalpak
  kj kua | Kuanyama
  lu lub | Luba-Katanga
  lzh | Literary Chinese | Hant
  mh mah | Marshallese
  mwl | Mirandese
  na nau | Nauru
  nan | Min Nan Chinese | Hant
  ng ndo | Ndonga
  nr nbl | South Ndebele
  nus | Nuer
  nv | Navajo
  oj oji | Ojibwa
  ota | Ottoman Turkish | Arab
  pi pli | Pali
  pnb lah | Western Panjabi | Arab
  prs | Dari | Arab
  sga | Old Irish
  sh hbs | Serbo-Croatian
  sux | Sumerian
  taq | Tamasheq
  tlh | Klingon
  tok | Toki Pona
  tw twi | Twi
  vo | Volapük
  wuu | Wu Chinese | Hans
  za zha | Zhuang
`);

/** The built-in languages that a tag stands for, where that is not just its own: a variety, or several standards. */
export const COUNTS_AS: Readonly<Record<string, readonly string[] | undefined>> = {
  ...Object.fromEntries(['acm', 'acq', 'aeb', 'apc', 'ars', 'ary', 'arz'].map((code) => [code, ['ar']])),
  azb: ['az'],
  cnr: ['sr', 'bs', 'hr'],
  ku: ['ku', 'ckb'],
  no: ['nb', 'nn'],
  nor: ['nb', 'nn'],
  pnb: ['pa'],
  prs: ['fa'],
  sh: ['sr', 'bs', 'hr'],
  tw: ['ak'],
};

/** Codes that are as likely to be a person's name or an ordinary word. Alone, they are no proof of a language. */
export const WORDLIKE_CODES: ReadonlySet<string> = new Set(
  `aa ace ach ae alb ara arc arg arm ava ave awa bak bam ban bel bem ben bis bo bod bos bug bur cat cha che chi chr
  chu cop cor cos dan din div doi dum ell est ewe fao fas fin fry fur geo ger got ha hat haw ho ice ido ie ike ile in
  ina ind io jav ji kal kam kan kas kat kaz kin kir kon lad lav li lim lin lit lua lug luo mac mag mai mal mao mar
  may min mo mon mos na nan nap nep nob nor ori pam pan per pi pol pus que ron rum run sag san sat sin som spa sun tam
  tat tel ton ty ven war wel`.split(/\s+/),
);

export const LANGUAGES: readonly Language[] = [...CORE_LANGUAGES, ...FURTHER_LANGUAGES, ...NAMED_LANGUAGES];

/** Their codes, in alphabetical order. */
export const BUILT_IN_LANGUAGES: readonly string[] = [...CORE_LANGUAGES, ...FURTHER_LANGUAGES]
  .map(({ code }) => code)
  .sort();

export function isCoreLanguage(code: string): boolean {
  return CORE_LANGUAGES.some((language) => language.code === code);
}

const keyOf = (name: string): string => name.normalize().toLowerCase();
const indexBy = (keys: (language: Language) => string[]): Map<string, Language> =>
  new Map(LANGUAGES.flatMap((language) => keys(language).map((key) => [keyOf(key), language])));
const BY_CODE = indexBy(({ code, otherCodes }) => [code, ...otherCodes]);
const BY_NAME = indexBy(({ name, otherNames }) => [name, ...otherNames]);

/** By any of its codes, in any letter case. */
export function languageWithCode(code: string): Language | undefined {
  return BY_CODE.get(keyOf(code));
}

/** By any of its names, in any letter case. */
export function languageWithName(name: string): Language | undefined {
  return BY_NAME.get(keyOf(name));
}
