const JOINED_AT_ONCE = 1024;

/** A text that grows by small pieces. With `+=`, each piece would take 32 bytes of the heap until the text is read. */
export class Pieces {
  private joined = '';
  private readonly recent: string[] = [];
  length = 0;

  add(piece: string): void {
    this.length += piece.length;
    if (this.recent.push(piece) === JOINED_AT_ONCE) this.joined += this.recent.splice(0).join('');
  }

  /** Gives the text and a last piece, and starts anew. */
  takeWith(last: string): string {
    if (this.length === 0) return last;
    const text = this.joined + this.recent.splice(0).join('') + last;
    this.joined = '';
    this.length = 0;
    return text;
  }
}
