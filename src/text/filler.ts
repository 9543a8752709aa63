// Lorem ipsum is Latin words in no order, among some that are not even words. It stands where text will be.

/** Its words that are not Latin, nor of any other language. */
export const TELLTALES =
  `adipiscing aliquet consectetuer eiusmod eleifend euismod excepteur facilisis feugiat hendrerit imperdiet lobortis
  lorem nibh nisl porttitor sapien sollicitudin tincidunt ullamco ullamcorper ultricies vulputate`.split(/\s+/);
const TELLTALE = new RegExp(`\\b(?:${TELLTALES.join('|')})\\b`, 'gi');

const VOCABULARY = new Set(
  `a ac accumsan ad adipiscing adipisicing aenean aliqua aliquam aliquet aliquip amet anim ante aptent arcu at auctor
  augue aute bibendum blandit cillum class commodo condimentum congue consectetur consectetuer consequat conubia
  convallis cras cubilia culpa cum cupidatat curabitur curae cursus dapibus deserunt diam dictum dictumst dignissim dis
  do dolor dolore donec dui duis ea efficitur egestas eget eiusmod eleifend elementum elit enim erat eros esse est et
  etiam eu euismod ex excepteur exercitation facilisi facilisis fames faucibus felis fermentum feugiat finibus
  fringilla fugiat fusce gravida habitant habitasse hac hendrerit himenaeos iaculis id imperdiet in inceptos incididunt
  integer interdum ipsum irure justo labore laboris laborum lacinia lacus laoreet lectus leo libero ligula litora
  lobortis lorem luctus maecenas magna magnis malesuada massa mattis mauris maximus metus mi minim molestie mollis
  mollit montes morbi mus nam nascetur natoque nec neque netus nibh nisi nisl non nostra nostrud nulla nullam nunc
  occaecat odio officia orci ornare pariatur parturient pellentesque penatibus per pharetra phasellus placerat platea
  porta porttitor posuere potenti praesent pretium primis proident proin pulvinar purus quam qui quis quisque
  reprehenderit rhoncus ridiculus risus rutrum sagittis sapien scelerisque sed sem semper senectus sint sit sociis
  sociosqu sodales sollicitudin sunt suscipit suspendisse taciti tellus tempor tempus tincidunt torquent tortor
  tristique turpis ullamco ullamcorper ultrices ultricies urna ut varius vehicula vel velit venenatis veniam vestibulum
  vitae vivamus viverra voluptate volutpat vulputate`.split(/\s+/),
);

/** A paragraph's edge, or as far as filler is looked for. */
const REACH = 2000;
const BLOCK_EDGE = /\f|\n\s*\n/;
/** Fewer words of the vocabulary in a row are as likely to be another language's. */
const LEAST_RUN = 4;

/** Replaces filler by spaces: in a paragraph that has a telltale, each run of words from the vocabulary. */
export function blankFiller(text: string): string {
  let blanked = '';
  TELLTALE.lastIndex = 0;
  for (let found = TELLTALE.exec(text); found; found = TELLTALE.exec(text)) {
    const before =
      text
        .slice(Math.max(blanked.length, found.index - REACH), found.index)
        .split(BLOCK_EDGE)
        .at(-1) ?? '';
    const [after] = text.slice(found.index, found.index + REACH).split(BLOCK_EDGE);
    blanked += text.slice(blanked.length, found.index - before.length) + blankRuns(before + after);
    TELLTALE.lastIndex = blanked.length;
  }
  return blanked === '' ? text : blanked + text.slice(blanked.length);
}

function blankRuns(paragraph: string): string {
  // Words are at the odd places.
  const parts = paragraph.split(/(\p{L}+)/u);
  for (let first = 1, end = 1; first < parts.length; first = end += 2) {
    while (end < parts.length && VOCABULARY.has(parts[end].toLowerCase())) end += 2;
    const opensFiller = /lorem\s+ipsum/i.test(parts.slice(first, end).join(''));
    if (!opensFiller && end - first < 2 * LEAST_RUN) continue;
    for (let word = first; word < end; word += 2) parts[word] = ' '.repeat(parts[word].length);
  }
  return parts.join('');
}
