import { EMPTY } from "../../util/bytes.js";

const LITTLE_ENDIAN_64 = "\x7fELF\x02\x01";
/** Offsets of fields, in the file's header and in a section's. */
const FILE = { sections: 0x28, sectionSize: 0x3a, sectionCount: 0x3c, namesSection: 0x3e };
const SECTION = { start: 0x18, size: 0x20 };

/** A view of a Linux program's `.rodata`, which has its strings but not the names that it is linked by. Else empty. */
export function constantsOf(image: Buffer): Buffer {
  if (image.toString("latin1", 0, LITTLE_ENDIAN_64.length) !== LITTLE_ENDIAN_64) return EMPTY;
  const long = (offset: number) => Number(image.readBigUInt64LE(offset));
  const headers = Array.from(
    { length: image.readUInt16LE(FILE.sectionCount) },
    (_, index) => long(FILE.sections) + index * image.readUInt16LE(FILE.sectionSize),
  );
  const contentsOf = (header: number | undefined) =>
    header === undefined
      ? EMPTY
      : image.subarray(long(header + SECTION.start)).subarray(0, long(header + SECTION.size));
  const names = contentsOf(headers[image.readUInt16LE(FILE.namesSection)]).toString("latin1");
  return contentsOf(headers.find((header) => names.startsWith(".rodata\0", image.readUInt32LE(header))));
}
