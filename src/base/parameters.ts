// The numbers that the n-gram model, the word scanner and the check decide by. They are read at run time, so a change
// holds for the next model that is made. `npm run fit` finds the values and writes them here: see docs/fitting.md.
//
// A cost is a negative log-probability, in nats. A lead is in sds. A position is a letter, or the end of a word.
// Tags for the fit: `@off` is the value that takes a rule out, `@max` a bound, and `@fixed` marks a number set by hand.

export const parameters = {
  /** Which words are names, and which script a sentence is in. */
  scanner: {
    /** A capitalised first word before a name is a first name, unless it is as short as an article. @off 0 */
    longestArticle: 4.2,
    /** A sentence is in the script with the most words. One in other letters than Latin counts so much. @off 1 */
    nonLatinVote: 2.5,
    /** The factor for the words that open the sentence. @off 1 */
    openingVote: 1.5,
    /** So many Latin words in a row, in a sentence of another script, are no term but a text of their own. @off 0 */
    leastLatinText: 5,
    /** The same for any other script. @off 0 */
    leastOtherText: 2,
  },

  /** From a label's words to its weights. */
  training: {
    /** In letters. Longer ones gain little, and cost memory and time. @fixed */
    longestNgram: 6,
    /** A Chinese, Japanese or Korean character says as much as two letters or more. @fixed */
    longestSyllableNgram: 3,
    /** A corpus with less of a script than this part of its main one only quotes it. @fixed */
    leastScriptShare: 0.05,
    /** Long n-grams are the most overfitted, so each letter past the second takes this off an n-gram's value. @off 0 */
    valueDecay: 0.15,
    /** A word seen c times counts cᵖ: between tokens, which suit sentences, and types, which suit rare words. @off 1 */
    countPower: 0.85,
    /** τ², the prior variance of every weight. */
    priorVariance: 2,
    /** The probability of a letter before any is seen. */
    unseenLetter: 0.000026,
    /** A context's exposure for each distinct letter after it: a varied one leaves more for unseen letters. */
    followerExposure: 0.8,
    /** A larger corpus predicts even other languages better, so a position pays this × ln(distinct words). @off 0 */
    sizeHandicap: 0.06,
  },

  /** What a word counts for in each source of the built-in languages, beside 1 in the UDHR. */
  sources: {
    /** Our own prose is the most like what people write. */
    prose: 1,
    /** The factor on it in a language with long word lists, which it must stand against. @off 1 */
    proseAmongLists: 2.54,
    /** Word lists drown the commonest words, so a word seen c times in the prose counts cᵖ. @off 1 */
    prosePower: 1.6,
    /** Our own conversation, beside that prose. @off 0 */
    conversation: 2.94,
    /** @off 1 */
    conversationPower: 1.3,
    /** @off 0 */
    software: 0.5,
    /** @off 0 */
    emoji: 0.8,
    /** @off 0 */
    places: 0.3,
    /** @off 0 */
    stopWords: 1,
    /** A frequency list gives only ranks, so its counts follow Zipf's law: this over the rank. @off 0 */
    frequentWords: 3000,
    /** @off 0 */
    commonCharacters: 1,
    /** A word respelt in a way that some writers use. @off 0 */
    respelling: 0.4,
    /** What a language's own words count for beside those that another lends it. */
    borrower: 14,
    /** As `countPower`, for counts that are partly made up. @off 1 */
    builtInPower: 0.7,
    /** The part of `sizeHandicap` that holds between built-in languages. @off 1 */
    handicapPower: 0.7,
    /** A lender's commonest words tell it from the borrower, so none counts for more than that of this rank. @fixed */
    lentFromRank: 200,
    /** What an n-gram must add to the likelihood of the text to be worth its memory and time. @fixed */
    leastGain: 1.7,
    /** The same in a script that at most two languages have. @fixed */
    leastGainAmongFew: 6,
    /** A small corpus needs its n-grams, and has few: the bar is no higher than this for each distinct word. @fixed */
    mostGainForWord: 0.00055,
  },

  /** From a word's weights to its cost. */
  words: {
    /** Any word may be a loan, so its cost beyond the best label's counts in full only up to here. */
    softFrom: 6.3,
    /** And from there on by this part. @off 1 @max 1 */
    softSlope: 0.364,
    /** A name counts for this part of its cost, and of its vote on a sentence's script. @off 1 @max 1 */
    nameWeight: 0.423,
    /** And for no more than this. @off 30 */
    mostForName: 1.5,
    /** What a label pays to read a letter unstretched, or without its accent in a sentence that has several. @off 30 */
    markCost: 1.5,
    /** What a language that is typed in Latin letters pays to use an English word. @off 30 */
    loanCost: 3,
    /** A scrap of text fits any odd word, so one added to a language pays ln(this / its distinct words). @fixed */
    wordsInPage: 200,
    /** What each position costs a label that is not written in its script. */
    foreignPosition: 0.714,
    /** And each word. @off 0 */
    foreignWord: 7,
    /** Latin letters are at home in every script, and cost this part of that. @off 1 */
    latinGuest: 0.375,
    /** The factor on those costs for a label that has none of the text's scripts. @off 1 */
    absentScript: 3,
  },

  /** An unknown language pays about the entropy of a label's letters, which the label beats on its own text alone. */
  unknown: {
    /** What it pays beyond that for each position. */
    allowance: 0.127,
    /** A small corpus predicts little, so that falls by this × ln(distinct words). @off 0 */
    allowanceSlope: 0.03,
    /** The entropy above which a script is one of many characters. */
    alphabetEntropy: 3,
    /** Which of those a text uses depends on its subject, so this part of the further entropy is added. @off 0 */
    subjectAllowance: 1.12,
    /** How far an unknown language must lead the best label. @off 0 */
    leastLead: 3,
    /** What its own text costs a built-in language, beyond each word's best label. More counts twice. @off 9 */
    usualExcess: 0.46,
  },

  /** The prior cost of a built-in language, when most of them compete. */
  priors: {
    /** That of a core language that nobody writes. @off 0 */
    unwritten: 2.4,
    /** It falls by this × ln(1 + its writers), down to 0. @off 0 */
    writersSlope: 0.38,
    /** Any other language pays this besides. @off 0 */
    nonCore: 3.7,
    /** What a preferred language is let off besides. More makes wrong matches of other languages. @off 0 @max 2.7 */
    preference: 2.7,
    /** However wide the sd, at least this part of a prior cost reaches the odds. @off 0 @max 1 */
    leastPriorInOdds: 0.5,
  },

  /** The variance of a label's total cost, in nats². */
  variance: {
    /** The factor on the GP's posterior variance. Overlapping n-grams make up for each other's errors. @off 0 */
    posteriorScale: 0.151,
    /** The noise in any text. @off 0 */
    textNoise: 2.2,
    /** And in each of its positions. @off 0 */
    positionNoise: 0.01,
    /** The least sd of a built-in language's mean: no length cures the bias of its sources' subjects. @off 0 */
    sourceBias: 0.04,
    /** That of your own label is this over √(its distinct words), since all words share its short n-grams. @off 0 */
    corpusBias: 0.56,
  },

  /** What a change of language costs, and what is then shown as a passage. */
  passages: {
    /** Between two words. */
    changeAtWord: 2,
    /** At a comma, a quotation mark or markup. */
    changeAtPhrase: 2.1,
    /** Between lines, sentences or blocks. */
    changeAtSentence: 6,
    /** The most that one word says for a phrase, so that a lone loan word is not one. @off 30 */
    mostForPhraseWord: 8,
    /** The further cost of a language that the text does not otherwise use. @off 0 */
    guestCost: 3.8,
    /** Among many, one is likely to fit by chance: it grows by this × ln(its rivals). @off 0 */
    guestSlope: 0.6,
    /** And by this times its prior cost. @off 0 */
    guestRarity: 2,
    /** A language with this share of a text is no guest in it. @off 1 @max 1 */
    leastHostShare: 0.157,
    /** The further cost of entering an unknown language, which names and jargon often fit. @off 0 */
    unknownEntry: 30,
    /** A list of names can seem to be in any language: it loses this × the square of their share. @off 0 @max 1 */
    nameDiscount: 1,
    /** How far each of two neighbouring passages must prefer its own label to the other's. @off 0 */
    leastContrast: 2.6,
  },

  /** Between labels that are alike: see scoring/ngrams/trust.ts. */
  trust: {
    /** In a text of so many letters, half of the further noise is by chance, and half would last in any length. */
    steadyLetters: 1000,
    /** The share of samples taken to be mislabelled, so that one cannot undo the trust of all the rest. @fixed */
    mislabelled: 0.003,
    /** Whole corpora on whole sentences bear out more than four fifths of them do on pieces. @off 1 */
    wholeCorpusGain: 1.25,
    /** Labels plainly differ if, from a glance at each, both lead the other by this much on held-out text. @fixed */
    plainLead: 2.5,
    /** How much better, for each position, a built-in language fits the samples that it has learned. @fixed */
    learnedSampleGain: 0.1,
    /** The other pairs in a group of alike labels count as at most so many texts towards each pair's trust. @off 0 */
    pooledTexts: 30,
  },

  /** When the languages that are off are asked: see scoring/relatives.ts. */
  relatives: {
    /** A long text that leads an unknown language by this for each position is not worth the time. @max 0.7 */
    sureFit: 0.7,
    /** For a text of n letters, this over √n less is enough. @fixed */
    doubtSd: 1.8,
    /** How far a language that is off must lead all those that the candidates speak for. */
    relativeLead: 1.02,
    /** A corpus speaks for any built-in language that so much of it reads as. @fixed */
    leastHomeShare: 0.1,
  },

  /** What the verdicts mean. */
  verdicts: {
    /** The probability that a `match` needs. @fixed */
    confident: 0.9,
    /** With less of it in other languages than this, a text is not `mixed`. @fixed */
    leastMixedShare: 0.2,
    /** Fewer letters than this, by their `letterWorth`, make a `match` only if they leave no doubt. @fixed */
    leastLetters: 4,
    /** @fixed */
    noDoubt: 0.99,
    /** Text that is added to a label seems misfiled if another language leads by this, for each position. @fixed */
    misfiledLead: 0.6,
    /** Languages that are still in doubt with so small an sd are close standards, and are named together. @fixed */
    mostCloseSd: 0.075,
  },

  /** When text is reported as in the wrong language: see checking/strays.ts. */
  check: {
    /** The odds that it is, by the weights below. */
    leastOdds: 2.5,
    /** Another script than the tag's must fit better by so many nats. Less reports variant Han characters. @fixed */
    otherScriptCost: 8,
    /** Over so many words that are no names. @fixed */
    otherScriptWords: 2.3,
    /** How far another label may lead a language, in text that is still taken for that language. @off 0 */
    mostLag: 1.15,
    /** The share of a stretch that may be in the right language, for it to be reported as a whole. @off 0 @max 1 */
    mostTranslated: 0.15,
    /** Items with marks between them are a list if they have fewer words than this each. @fixed */
    wordsInItem: 2,
    /** In a language that is not built in, this share of a left-over's words must be the original's. @fixed */
    leastFromOriginal: 0.66,
    /** Projects are translated from English, unless their original says otherwise by this lead. @fixed */
    otherOriginalLead: 5,
  },

  /** The weights in the log-odds that text is left over from the original. checking/features.ts describes each. */
  leftOver: {
    intercept: -3.68,
    lead: 1.59,
    lag: -1.98,
    fit: 1.36,
    latinWords: 1.97,
    isLoneWord: -3.91,
    names: -0.61,
    symbols: -5.17,
    isFragment: -1.8,
    isPart: 0.94,
    reworded: -6.13,
    isCopy: 2.06,
    siblingsKeeping: -1.33,
    isLocale: 1.22,
    isTerm: -2.37,
    familiar: -2,
  },

  /** And that it is in any other language. */
  otherLanguage: {
    intercept: -11.06,
    lead: 2.45,
    fit: 1.6,
    otherScript: 7.84,
    latinWords: 2.55,
    isLoneWord: -3.24,
    words: 0.54,
    names: -2.46,
    symbols: -2.09,
    isFragment: -1.39,
    isPart: 0.52,
    inOriginal: -5.06,
    isLocale: 0.96,
    familiar: -3.45,
    surprise: 1.68,
    distance: 4.43,
  },

  /** In nats, how much likelier a line must be with a misreading undone, to be garbled: see text/garbled/find.ts. */
  garbled: {
    /** For UTF-8 read as Windows-1252. */
    usual: 9,
    /** UTF-8 read as any other code page. */
    rare: 16,
    /** A legacy encoding of the expected language. Below it, a foreign name such as Cauã is reported. @fixed */
    ownLegacy: 12,
    /** One of any other language. */
    otherLegacy: 16,
    /** And for each byte: a row of accents that is no word, as an alphabet is, gains a little in any reading. @off 0 */
    otherLegacyByte: 2,
    /** Taken off any of those for a misreading that most of the document has suffered. @fixed */
    rampant: 24,
    /** A repair is exact only with this lead over any other reading. @off 0 */
    lead: 4,
  },

  /** The prior cost of a code page, beside Windows-1252. text/decode-guess.ts lists them. */
  encodings: {
    /** @off 0 */
    usual: 4.2,
    /** @off 0 */
    rare: 5.07,
    /** What the one that chardet guesses is let off. @off 0 */
    vote: 2,
  },

  /** The cost of each script after a text's first, and of each match of a pattern in text/garbled/oddness.ts. */
  oddness: {
    furtherScript: 9,
    mark: 4,
    rareSymbol: 4,
    control: 8,
    symbolAfterLetter: 5,
    symbolBeforeLetter: 5,
    markInWord: 4,
    capital: 1,
    caseChange: 6,
    scriptChange: 12,
    unspacedBesideWord: 4,
    unspacedInWord: 8,
    accent: 8,
    looseAccent: 8,
    lost: 9,
  },
};
