// Texts for the editor's tests. The Latin is Caesar's; the rest is model-written, and in no corpus.

export const LATIN =
  'Apud Helvetios longe nobilissimus fuit et ditissimus Orgetorix. Is regni cupiditate inductus ' +
  'coniurationem nobilitatis fecit et civitati persuasit ut de finibus suis cum omnibus copiis exirent.';

export const ENGLISH =
  'The ferry leaves the harbour shortly after seven, whatever the weather may be. Most of those ' +
  'who take it are going to work, and they would rather sleep than look through the windows.';

export const FRENCH =
  'Le boulanger de notre rue ferme sa boutique pendant tout le mois de février. ' +
  'Nous devons alors traverser la rivière pour acheter du pain, ce qui ne plaît à personne.';

export const GERMAN =
  'Meine Nachbarin stellt jeden Morgen eine Schüssel mit Wasser vor die Haustür. ' +
  'Sie behauptet, dass die Vögel sonst nichts zu trinken finden würden, und niemand widerspricht ihr.';

export const CROATIAN_OR_BOSNIAN =
  'Mi smo bili u gradu kada je počela padati kiša. Ona nije znala što da radi, pa je ostala kod kuće. ' +
  'On je rekao da će doći sutra ujutro. Moj brat radi u školi, a sestra još studira. ' +
  'Oni nemaju dovoljno novca za novi stan. Hvala vam na pomoći.';
