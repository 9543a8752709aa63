// Every tuned number of the sequences model. Costs are negative log-probabilities, in nats; leads are in sds.
// The WebAssembly imports this file too, so it holds only plain numbers and lists of them.
// What makes a word a name or a term is settled before any model sees it, in text/wasm/words.ts.

/** Tables hold whole numbers. So many make a cost of one nat, and a variance of one nat². */
export const COST_UNITS = 8;
export const VARIANCE_UNITS = 4;
/** The empty run's cost and variance are steps from this. */
export const ORIGIN = 128;

// Training

export const LONGEST_RUN = 6;
/** A Chinese, Japanese or Korean character says as much as two letters or more. */
export const LONGEST_RUN_OF_SYLLABLES = 3;
/** What a run counts for in h(x), by its length. Long runs are the most overfitted. */
export const RUN_VALUES = [0.0, 1, 1, 0.85, 0.7, 0.55, 0.4, 0];
/** A word seen c times counts cᵖ: between its tokens, which suit sentences, and its type, which suits rare words. */
export const WORD_COUNT_POWER = 0.85;
/** The same for a built-in language, whose counts are partly made up from the ranks in word lists. */
export const BUILT_IN_COUNT_POWER = 0.7;
/** τ², the prior variance of every weight. */
export const PRIOR_VARIANCE = 2;
/** The probability of a letter before any is seen. */
export const UNSEEN_LETTER = 1e-4;
/** A context's exposure for each distinct letter seen after it: a varied context leaves more for unseen letters. */
export const FOLLOWER_EXPOSURE = 0.8;
/** A larger corpus predicts even other languages better. It pays this for each letter, times the log of its words. */
export const SIZE_HANDICAP = 0.06;
/** A corpus with less of a script than this part of its main one only quotes it. */
export const LEAST_SCRIPT_SHARE = 0.05;

// The cost of a letter to an unknown language: near the entropy of a label's letters, which only its own text beats

/** The most that an alphabet's letters cost by their frequencies. Above it are scripts of many characters. */
export const ALPHABET_ENTROPY = 3;
/** Which of thousands of characters a text uses depends on its subject: this much of the further entropy is added. */
export const MANY_CHARACTERS_ALLOWANCE = 0.8;
/** A small corpus predicts little, so it is allowed this, less a slope times the log of its words. */
export const SMALL_CORPUS_ALLOWANCE = 0.15;
export const SMALL_CORPUS_SLOPE = 0.03;

// Words

/** Any word may be a name or a loan, so its evidence counts in full, then by half, a quarter and an eighth. */
export const HALVED_FROM = 3.0;
export const QUARTERED_FROM = 9.0;
export const EIGHTHED_FROM = 22.0;
/** A name counts for this part of that, and for no more than so much. */
export const NAME_WEIGHT = 0.5;
export const MOST_FOR_NAME = 1.5;
/** What a word, and each of its letters, costs a label that is not written in its script. */
export const FOREIGN_WORD = 8.0;
export const FOREIGN_LETTER = 1.0;
/** Terms and commands in Latin letters are at home in every script, and cost this part of that. */
export const LATIN_TERM_WEIGHT = 0.375;
/** What a label pays to read a letter without its accent, ligature or stretching. */
export const MARK_COST = 6.0;
/** The same where the sentence has other such words. */
export const HABITUAL_MARK_COST = 1.5;
/** Which Han characters a text uses depends on its subject, so each costs an unknown language this much more. */
export const RARE_HAN_ALLOWANCE = 3.0;
/** The most that one word can say for an unknown language, and the more for each of its letters. */
export const MOST_UNKNOWN_FOR_WORD = 6.5;
export const MOST_UNKNOWN_FOR_LETTER = 0.25;

// Passages

/** What a change of language costs at each kind of `BREAK`. */
export const CHANGE_AT_WORD = 2.0;
export const CHANGE_AT_PHRASE = 1.5;
export const CHANGE_AT_LINE = 5.5;
export const CHANGE_AT_SENTENCE = 6.5;
export const CHANGE_AT_BLOCK = 5.5;
/** The most that one word says for a phrase, so that a lone loan word is not one. */
export const MOST_FOR_PHRASE_WORD = 8.0;
/** The further cost of a language that the text does not otherwise use: this, and a slope times ln(its rivals). */
export const NEW_LANGUAGE_COST = 3.8;
export const NEW_LANGUAGE_SLOPE = 0.6;
/** And this many times its rarity: a rare language is rarer still as a guest, and fits odd words by chance. */
export const GUEST_RARITY = 2.0;
/** A language with this much of a text is one of its usual ones, and no longer pays that. */
export const LEAST_SHARE_TO_RECUR = 0.08;
/** The further cost of entering an unknown language, which names and jargon often fit. */
export const UNKNOWN_ENTRY_COST = 30.0;
/** How far each of two neighbouring passages must prefer its own label to the other's. */
export const LEAST_CONTRAST = 2.2;

// Verdicts

/** The sd dilutes a prior as if it were noisy evidence, so this part of a language's rarity lowers its odds again. */
export const RARITY_IN_ODDS = 0.4;
/** With less of it in other languages than this, a text is not `mixed`. */
export const LEAST_MIXED_SHARE = 0.2;
/** How far an unknown language must lead the best label. */
export const LEAST_UNKNOWN_LEAD = 0.8;
/** Fewer letters than this, by their `letterWorth`, make a `match` only if they leave no doubt. */
export const LEAST_LETTERS = 4;
export const NO_DOUBT = 0.99;

// Noise: see wasm/tally.ts. Fitted by log loss on held-out sentences, word pairs and words

export const POSTERIOR_FACTOR = 0.1;
export const TEXT_NOISE = 2.2;
export const LETTER_NOISE = 0.02;
export const LASTING_FACTOR = 0.001;

// Trust between the user's labels: see noise.ts and ../evaluation/fit-trust.ts

/** Labels plainly differ if, from a glance at each, both lead the other by this much on their own held-out text. */
export const PLAIN_LEAD = 2.5;
/** Trust is stated for a text of so many letters. */
export const SENTENCE_LETTERS = 150;
/** In a text of so many letters, half of the further noise is by chance, and half would last in any length. */
export const STEADY_LETTERS = 1000;
/** The share of samples taken to be under the wrong label, so that one cannot undo the trust of all the rest. */
export const MISLABELLED = 0.003;
/** Whole corpora on whole sentences bear out more than four fifths of them do on pieces. */
export const WHOLE_CORPUS_GAIN = 1.2;
/** A corpus is more like itself than new text is, so it may narrow the sd only a little. */
export const MOST_TRUST = 1.2;
/** How much better, for each position, a built-in language fits its own samples than new text. */
export const LEARNED_SAMPLE_GAIN = 0.1;
/** The other pairs in a group of alike labels count as at most so many texts towards each pair's trust. */
export const POOLED_TEXTS = 30;

// Relatives: see ../relatives.ts

/** A long text that leads an unknown language by this much for each position needs no second opinion. */
export const SURE_FIT = 0.53;
/** For a text of n letters, this over √n less is enough. */
export const DOUBT_SD = 1.8;
/** So much of a name is left out of those positions, since it says little for or against any language. */
export const NAME_SILENCE = 0.8;
/** How far a language that is off must lead all those that the candidates speak for. */
export const RELATIVE_LEAD = 1.7;
/** A corpus speaks for any built-in language that so much of it reads as. */
export const LEAST_HOME_SHARE = 0.1;
