import type { Sample } from '../../corpus/corpora';

/** What a corpus command can be told; it asks the user for the rest. The view's rows have this shape too. */
export interface CorporaArguments {
  /** Present on a row of the view. Even the buttons in the view's title pass the row that has the focus. */
  readonly kind?: string;
  /** The workspace folder, as a URI string. */
  readonly folder?: string;
  readonly label?: string;
  readonly sample?: Sample;
  /** The label to rename, merge or move to. */
  readonly to?: string;
  /** Skips the dialog that asks before deleting, merging or importing. */
  readonly confirmed?: boolean;
}
