/** The file `rafter.wasm`: its address, its bytes, or the compiled module. */
export type WasmSource = URL | string | BufferSource | WebAssembly.Module;

interface NodeProcess {
  getBuiltinModule?(name: "node:fs/promises"): { readFile(file: URL): Promise<BufferSource> };
}

async function bytesAt(address: URL | string): Promise<BufferSource> {
  // Node cannot fetch files, and an import of its own modules would trouble bundlers.
  const files = (globalThis as { process?: NodeProcess }).process?.getBuiltinModule?.("node:fs/promises");
  if (files && String(address).startsWith("file:")) return files.readFile(new URL(address));
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response.arrayBuffer();
}

export async function compile(source: WasmSource): Promise<WebAssembly.Module> {
  if (source instanceof WebAssembly.Module) return source;
  const given: URL | string | BufferSource = source;
  const isAddress = typeof given === "string" || given instanceof URL;
  try {
    return await WebAssembly.compile(isAddress ? await bytesAt(given) : given);
  } catch (cause) {
    const origin = isAddress ? String(given).slice(0, 200) : "the given bytes";
    throw new Error(
      `rafter.wasm did not load from ${origin}; load({ wasm }) says where it is. ${String(cause)}`,
      {
        cause,
      },
    );
  }
}
