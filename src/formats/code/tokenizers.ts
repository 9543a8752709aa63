import { clike } from '@codemirror/legacy-modes/mode/clike';
import type { StringStream } from '@codemirror/streamparser';

export { c, cpp, csharp, dart, java, kotlin, objectiveCpp, scala } from '@codemirror/legacy-modes/mode/clike';
export { clojure } from '@codemirror/legacy-modes/mode/clojure';
export { cmake } from '@codemirror/legacy-modes/mode/cmake';
export { coffeeScript } from '@codemirror/legacy-modes/mode/coffeescript';
export { commonLisp } from '@codemirror/legacy-modes/mode/commonlisp';
export { css, sCSS } from '@codemirror/legacy-modes/mode/css';
export { dockerFile } from '@codemirror/legacy-modes/mode/dockerfile';
export { erlang } from '@codemirror/legacy-modes/mode/erlang';
export { fortran } from '@codemirror/legacy-modes/mode/fortran';
export { go } from '@codemirror/legacy-modes/mode/go';
export { groovy } from '@codemirror/legacy-modes/mode/groovy';
export { haskell } from '@codemirror/legacy-modes/mode/haskell';
export { julia } from '@codemirror/legacy-modes/mode/julia';
export { lua } from '@codemirror/legacy-modes/mode/lua';
export { fSharp, oCaml } from '@codemirror/legacy-modes/mode/mllike';
export { octave } from '@codemirror/legacy-modes/mode/octave';
export { perl } from '@codemirror/legacy-modes/mode/perl';
export { powerShell } from '@codemirror/legacy-modes/mode/powershell';
export { python } from '@codemirror/legacy-modes/mode/python';
export { r } from '@codemirror/legacy-modes/mode/r';
export { ruby } from '@codemirror/legacy-modes/mode/ruby';
export { rust } from '@codemirror/legacy-modes/mode/rust';
export { shell } from '@codemirror/legacy-modes/mode/shell';
export { standardSQL } from '@codemirror/legacy-modes/mode/sql';
export { swift } from '@codemirror/legacy-modes/mode/swift';
export { toml } from '@codemirror/legacy-modes/mode/toml';
export { vb } from '@codemirror/legacy-modes/mode/vb';

export const php = clike({
  name: 'php',
  hooks: {
    '#'(stream: StringStream) {
      // `#[` opens an attribute.
      if (stream.peek() === '[') return false;
      stream.skipToEnd();
      return 'comment';
    },
  },
});
