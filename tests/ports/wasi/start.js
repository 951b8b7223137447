// Runs the WASI program that is named, on this process's standard streams.
const { WASI } = require('node:wasi');
const wasi = new WASI({ version: 'preview1', returnOnExit: false });
const program = new WebAssembly.Module(require('node:fs').readFileSync(process.argv[2]));
wasi.start(new WebAssembly.Instance(program, { wasi_snapshot_preview1: wasi.wasiImport }));
