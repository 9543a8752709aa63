// The Text Encoding Initiative's editions, EpiDoc among them. What is read is the text as its editor would print it.
import { wordSet } from '../../base/arrays';
import type { Vocabulary } from './vocabulary';

const BLOCKS = wordSet(`text front body back div div1 div2 div3 div4 head p ab lg sp speaker stage list item label table
  row cell argument epigraph opener closer dateline salute signed trailer byline castitem titlepart u entry`);

/** What editors mark letter by letter. Any other element stands between words. */
const WITHIN_WORD = wordSet(`hi emph seg c g supplied unclear damage restore add del surplus subst mod choice sic corr
  orig reg abbr expan ex am app lem rdg rdggrp wit witdetail anchor milestone handshift addspan delspan certainty`);

/** What is said about the text, mostly in another language than its own, and what has been struck from it. */
const NOT_THE_TEXT = wordSet(`teiheader facsimile standoff note bibl biblstruct listbibl listwit listapp wit witdetail
  gap fw figdesc metamark certainty formula egxml code del surplus am`);

/** Each of these holds several readings of the same words. */
const ALTERNATIVES = wordSet('choice app rdggrp');
const UNEDITED = wordSet('sic orig abbr');

export const TEI: Vocabulary = {
  shows({ name }, parent) {
    if (NOT_THE_TEXT.has(name)) return false;
    // An apparatus gives its lemma first.
    return !parent || !ALTERNATIVES.has(parent.name) || (!parent.showsChild && !UNEDITED.has(name));
  },

  edgeOf({ name, attributes }) {
    if (attributes.get('break') === 'no' || /^(?:inword|worddiv)$/i.test(attributes.get('type') ?? '')) return 'hyphen';
    if (WITHIN_WORD.has(name)) return 'join';
    if (name === 'l') return 'line';
    return BLOCKS.has(name) ? 'block' : 'space';
  },

  holdsNoText: (name) => ALTERNATIVES.has(name) || name === 'subst',
  readText: (text) => text,
};
