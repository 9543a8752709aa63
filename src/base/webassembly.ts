const PAGE_BYTES = 1 << 16;

/** For what `#wasm/NAME` exports. */
export function compileModule(base64: string): WebAssembly.Module {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new WebAssembly.Module(bytes);
}

/** Its buffer, once it has so many bytes. If it had to grow, every view of the old buffer is left empty. */
export function growMemory(memory: WebAssembly.Memory, bytes: number): ArrayBuffer {
  const lacking = bytes - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return memory.buffer;
}
