// Writes a table as records.ts describes it.

import { bytesOf } from '../../../base/arrays';
import { newTrie, ORIGIN, type Table, type Trie } from '../table';
import {
  CHILD_COUNT,
  CHILD_SIZE,
  CODE_BITS,
  ENTRY_COUNT,
  ENTRY_SIZE,
  HEAD_SIZE,
  LANES,
  SHORTCUT_CODES,
  SHORTCUT_LENGTH,
  SHORTCUT_NODES,
  SHORTCUT_ROW,
  SHORTCUT_SIZE,
} from './records';

/** A table is read so many nodes at a time, since fresh memory for all of it would cost more than the reading. */
const PART = 1 << 13;

/** A smaller table is quick to walk, and may be used too little to repay the writing of its shortcuts. */
const LEAST_NODES_FOR_CODES = 1 << 14;

export function shortcutsFor({ nodes }: Table): number {
  return nodes < LEAST_NODES_FOR_CODES ? 1 : 1 << (3 * CODE_BITS);
}

export function widthFor(columns: number): number {
  return LANES * Math.ceil(columns / LANES);
}

/** A row is as quick to add as an entry for every twelve columns. */
function leastForRow(columns: number): number {
  return Math.ceil(columns / 12);
}

/** The most that its nodes can take, and the shortcuts' lists of them. The loops look a little past the last. */
export function roomFor({ columns, nodes, entries }: Table): number {
  const rows = Math.min(nodes, Math.floor(entries / leastForRow(columns)));
  return (HEAD_SIZE + CHILD_SIZE + 4) * nodes + ENTRY_SIZE * entries + widthFor(columns) * rows + 16 * LANES;
}

/** Returns where they end. */
export function writeNodes(table: Table, nodes: Uint16Array): number {
  const writer = new NodeWriter(nodes, table.columns);
  const part = newTrie(Math.min(PART, table.nodes), Math.min(PART * table.columns, table.entries));
  const read = (names: readonly (keyof Trie)[], first: number, count: number): void => {
    for (const name of names)
      table.read[name](first * part[name].BYTES_PER_ELEMENT, bytesOf(part[name].subarray(0, count)));
  };
  for (let node = 0, entry = 0; node < table.nodes; node += PART) {
    const count = Math.min(PART, table.nodes - node);
    read(['children', 'letters', 'sharers'], node, count);
    let entries = 0;
    for (let at = 0; at < count; at++) entries += part.sharers[at];
    read(['columns', 'costs', 'variances'], entry, entries);
    writer.write(part, count);
    entry += entries;
  }
  return writer.end;
}

class NodeWriter {
  private readonly bytes: Uint8Array;
  private readonly width: number;
  end = 0;
  /** The last node and its suffixes, and how many children each has had. */
  private readonly path = [0];
  private readonly adopted = [0];
  private depth = 0;

  constructor(
    private readonly nodes: Uint16Array,
    private readonly columnCount: number,
  ) {
    this.bytes = bytesOf(nodes);
    this.width = widthFor(columnCount);
  }

  write({ children, letters, sharers, columns, costs, variances }: Trie, count: number): void {
    const { nodes, bytes, width } = this;
    const least = leastForRow(this.columnCount);
    for (let at = 0, entry = 0; at < count; at++) {
      const node = this.end;
      const last = entry + sharers[at];
      let to = node + HEAD_SIZE + CHILD_SIZE * children[at];
      nodes[node + CHILD_COUNT] = children[at];
      const suffix = this.adopt(node, letters[at]);
      if (sharers[at] < least) {
        nodes[node + ENTRY_COUNT] = sharers[at];
        for (; entry < last; entry++) {
          nodes[to++] = columns[entry];
          nodes[to++] = (costs[entry] & 0xff) | (variances[entry] << 8);
        }
      } else {
        // A row is its suffix's, plus its own steps. No node has more columns than its suffix, so that has a row too.
        const suffixRow = weightsOf(nodes, suffix);
        for (let column = 0; column < width; column++)
          nodes[to + column] = node > 0 ? nodes[suffixRow + column] : ORIGIN * 0x101;
        for (; entry < last; entry++) {
          bytes[2 * (to + columns[entry])] += costs[entry];
          bytes[2 * (to + columns[entry]) + 1] += variances[entry];
        }
        to += width;
      }
      this.end = to;
    }
  }

  /** In depth-first order, a node is the child of the last one that still lacks any. Returns that. */
  private adopt(node: number, letter: number): number {
    const { nodes, path, adopted } = this;
    let top = this.depth;
    while (top > 0 && adopted[top] === nodes[path[top] + CHILD_COUNT]) top--;
    const suffix = path[top];
    if (node === 0) return suffix;
    const half = halvesOf(nodes, suffix, adopted[top]);
    nodes[suffix + HEAD_SIZE + adopted[top]++] = letter;
    nodes[half] = node;
    nodes[half + 1] = node >> 16;
    this.depth = ++top;
    path[top] = node;
    adopted[top] = 0;
    return suffix;
  }
}

function weightsOf(nodes: Uint16Array, node: number): number {
  return node + HEAD_SIZE + CHILD_SIZE * nodes[node + CHILD_COUNT];
}

function halvesOf(nodes: Uint16Array, node: number, child: number): number {
  return node + HEAD_SIZE + nodes[node + CHILD_COUNT] + 2 * child;
}

function childOf(nodes: Uint16Array, node: number, child: number): number {
  const half = halvesOf(nodes, node, child);
  return nodes[half] | (nodes[half + 1] << 16);
}

/** The lists of nodes are written from `end` on. */
export function writeShortcuts(nodes: Uint16Array, end: number, codes: Uint8Array, shortcuts: Int32Array): void {
  // A common letter follows many others.
  const followed = (child: number): number => nodes[childOf(nodes, 0, child) + CHILD_COUNT];
  const letters = Array.from({ length: nodes[CHILD_COUNT] }, (_, child) => child).sort(
    (a, b) => followed(b) - followed(a),
  );
  const coded = shortcuts.length > SHORTCUT_SIZE ? letters.slice(0, (1 << CODE_BITS) - 1) : [];
  coded.forEach((child, at) => (codes[nodes[HEAD_SIZE + child]] = at + 1));

  /** Gives a node every shortcut that ends with its codes, and then lets its children take theirs. */
  const write = (node: number, ending: number, length: number): void => {
    const byCode = new Int32Array(1 << CODE_BITS);
    let found = 1;
    for (let child = 0; child < nodes[node + CHILD_COUNT]; child++) {
      const code = codes[nodes[node + HEAD_SIZE + child]];
      byCode[code] = childOf(nodes, node, child);
      found |= 1 << code;
    }
    byCode[0] = node;
    const step = 1 << (CODE_BITS * length);
    for (let at = SHORTCUT_SIZE * ending; at < shortcuts.length; at += SHORTCUT_SIZE * step) {
      shortcuts[at + SHORTCUT_ROW] = weightsOf(nodes, node);
      shortcuts[at + SHORTCUT_LENGTH] = length;
      shortcuts[at + SHORTCUT_CODES] = found;
      shortcuts[at + SHORTCUT_NODES] = end;
    }
    for (let code = 0; code < byCode.length; code++) {
      if (!(found & (1 << code))) continue;
      nodes[end++] = byCode[code];
      nodes[end++] = byCode[code] >> 16;
    }
    for (let code = 1; code < byCode.length && length < 3; code++) {
      if (byCode[code] > 0 && nodes[byCode[code] + ENTRY_COUNT] === 0)
        write(byCode[code], ending + code * step, length + 1);
    }
  };
  write(0, 0, 0);
}
