// fflate checks neither checksums nor encryption, so those are read from the zip's directory.

const endSignature = 0x06054b50;
const entrySignature = 0x02014b50;
const endLength = 22;
const entryLength = 46;
const zip64LocatorLength = 20;
const encryptedFlag = 1;

export interface Seal {
  /** CRC-32, signed. */
  checksum: number;
  isEncrypted: boolean;
}

function startOfDirectory(zip: DataView): number {
  let end = zip.byteLength - endLength;
  while (zip.getUint32(end, true) !== endSignature) {
    end--;
  }
  const start = zip.getUint32(end + 16, true);
  if (start !== 0xffffffff) {
    return start;
  }
  const zip64End = zip.getUint32(end - zip64LocatorLength + 8, true);
  return zip.getUint32(zip64End + 48, true);
}

/** Each entry's, in the directory's order. Throws a RangeError if it is cut short. */
export function sealsOf(bytes: Uint8Array): Seal[] {
  const zip = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const seals: Seal[] = [];
  let entry = startOfDirectory(zip);
  while (zip.getUint32(entry, true) === entrySignature) {
    seals.push({
      checksum: zip.getInt32(entry + 16, true),
      isEncrypted: (zip.getUint16(entry + 8, true) & encryptedFlag) !== 0,
    });
    // The lengths of its name, its extra field and its comment.
    const lengths = [28, 30, 32].map((field) => zip.getUint16(entry + field, true));
    entry += lengths.reduce((sum, length) => sum + length, entryLength);
  }
  return seals;
}
