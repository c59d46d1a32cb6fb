/** Bytes as the characters of the same numbers, for comparing with ASCII. */
export function latin1(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
}

const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });

/** UTF-8 as text, with U+FFFD for what is not valid. */
export function utf8(bytes: Uint8Array): string {
  return DECODER.decode(bytes);
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

export function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, length);
}
