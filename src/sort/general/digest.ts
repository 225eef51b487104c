/** Collects the bytes that fall within one digest, and counts the others. */
export class Digest {
  bytes = 0;
  /** Where the next bytes go, in bits. It is negative while they belong to an earlier digest. */
  at = 0;

  /** Adds the bytes at the top of an integer. */
  add(bytes: number, bits: number): void {
    const { at } = this;
    // All ones if the bytes start in an earlier digest. That is rare, so it has a mask and no branch.
    const isLate = at >> 31;
    if (at > -32 && at < 32) this.bytes |= (bytes << ((0 - at) & isLate)) >>> (at & ~isLate);
    this.at += bits;
  }
}
