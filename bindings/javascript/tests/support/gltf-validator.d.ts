declare module "gltf-validator" {
  export function validateBytes(bytes: Uint8Array): Promise<{
    /** A severity of 0 is an error, and 1 a warning. */
    issues: { messages: { severity: number }[] };
    info: { totalTriangleCount: number };
  }>;
}
