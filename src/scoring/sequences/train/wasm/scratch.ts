// Working arrays from one reused memory. Getting fresh memory from the system takes longer than training in it.

/** Constants lie below this. */
const START: usize = 1 << 16;
const PAGE_BITS = 16;

let used = START;
/** Past this the memory is still as the system gave it: zero, and costing nothing until it is touched. */
let dirty = START;

/** No array may be used after this. */
export function clearScratch(): void {
  dirty = max(dirty, used);
  used = START;
}

/** Its contents are whatever was there. */
export function allocate(bytes: usize): usize {
  const start = used;
  used += (bytes + 15) & ~15;
  const lacking = <i32>(used >> PAGE_BITS) + 1 - memory.size();
  if (lacking > 0 && memory.grow(max(lacking, memory.size())) < 0 && memory.grow(lacking) < 0) unreachable();
  return start;
}

/** An array to be written before it is read. Like the next, it does not know its length. */
export function unfilled<T>(length: i32): StaticArray<T> {
  return changetype<StaticArray<T>>(allocate(<usize>length * sizeof<T>()));
}

export function zeros<T>(length: i32): StaticArray<T> {
  const start = allocate(<usize>length * sizeof<T>());
  if (start < dirty) memory.fill(start, 0, min(used, dirty) - start);
  return changetype<StaticArray<T>>(start);
}

/** A copy with twice the room. */
export function doubled<T>(array: StaticArray<T>, length: i32): StaticArray<T> {
  const larger = unfilled<T>(2 * length);
  memory.copy(changetype<usize>(larger), changetype<usize>(array), <usize>length * sizeof<T>());
  return larger;
}
