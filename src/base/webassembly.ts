const PAGE_BYTES = 1 << 16;
/** AssemblyScript looks for an array's size in the last four bytes before it. So many keep each on a cache line. */
const HEADER_BYTES = 64;

interface ArrayType<Values> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Values;
}

/** For what `#wasm/NAME` exports. */
export function compileModule(base64: string): WebAssembly.Module {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new WebAssembly.Module(bytes);
}

/** An array in an instance's memory. Given its `address`, the WebAssembly sees it as a `StaticArray`. */
export interface WasmArray<Values> {
  readonly address: number;
  readonly length: number;
  /** Good until the instance makes another array: when its memory grows, every view of it is left empty. */
  view(): Values;
}

/** An instance of a module, and the arrays in its memory. They are freed only with the instance. */
export class Instance<Loops> {
  readonly loops: Loops;
  /** The compiler's own data lies in the first page. */
  bytes = PAGE_BYTES;

  private readonly memory: WebAssembly.Memory;

  constructor(module: WebAssembly.Module) {
    const abort = (_message: number, _file: number, line: number): never => {
      throw new RangeError(`A check of bounds or overflow failed in the WebAssembly, at a line ${line}.`);
    };
    const { exports } = new WebAssembly.Instance(module, { env: { abort } });
    this.loops = exports as Loops;
    this.memory = exports.memory as WebAssembly.Memory;
  }

  /** It is all zeros, and costs no memory until it is written to. */
  newArray<Values>(type: ArrayType<Values>, length: number): WasmArray<Values> {
    const address = this.bytes + HEADER_BYTES;
    const size = length * type.BYTES_PER_ELEMENT;
    this.bytes = address + HEADER_BYTES * Math.ceil(size / HEADER_BYTES);
    const lacking = this.bytes - this.memory.buffer.byteLength;
    if (lacking > 0) this.memory.grow(Math.ceil((lacking + this.bytes / 4) / PAGE_BYTES));
    new Uint32Array(this.memory.buffer, address - 4, 1)[0] = size;
    return { address, length, view: () => new type(this.memory.buffer, address, length) };
  }
}
