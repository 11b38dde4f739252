// A file's name need not be UTF-8. In such a name each byte over 127 becomes a lone surrogate,
// from U+DC80 up, so that the name survives the way to a string and back.

const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const encoder = new TextEncoder();
const escape = 0xdc00;
const escapedByte = /([\udc80-\udcff])/u;

export function decodeName(bytes: Uint8Array): string {
  try {
    return strict.decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => String.fromCharCode(byte < 128 ? byte : escape + byte)).join("");
  }
}

export function encodeName(name: string): Uint8Array {
  if (!escapedByte.test(name)) return encoder.encode(name);
  return Uint8Array.from(
    name
      .split(escapedByte)
      .flatMap((part, index) => (index % 2 ? [part.charCodeAt(0) - escape] : [...encoder.encode(part)])),
  );
}
