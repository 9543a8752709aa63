/** A file of the corpora folder, undecoded. */
export interface CorpusFile {
  readonly label: string;
  /** Relative to the corpora folder, with forward slashes. */
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface Sample {
  readonly text: string;
  /** The file that holds it, as in `CorpusFile`. */
  readonly path: string;
  /** Its first line there, from 0. */
  readonly line: number;
}

export interface Corpus {
  readonly label: string;
  readonly samples: readonly Sample[];
}

/** Something wrong with one file or label. The rest of the corpora still train. */
export interface CorpusProblem {
  readonly path: string;
  readonly line?: number;
  /** An error means that the file was left out; a warning, that it was read on an assumption or holds nothing. */
  readonly severity: 'error' | 'warning';
  /** Names the file, the cause and the remedy. */
  readonly message: string;
}

export interface Corpora {
  /** Sorted by label; a label without samples is listed too. */
  readonly corpora: readonly Corpus[];
  readonly problems: readonly CorpusProblem[];
}
