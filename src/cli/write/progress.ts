// One line on the terminal that says how far a long sort has come.

const PATIENCE_MS = 2000;
const REDRAW_MS = 200;
const ERASE_LINE = '\r\x1b[K';

export type Step = 'read' | 'sorting' | 'merged';

export class Progress {
  private dueAt = performance.now() + PATIENCE_MS;
  private isShown = false;

  /** With no terminal, it shows nothing. */
  constructor(private writeToTerminal: ((text: string) => void) | undefined) {}

  /** Nothing can be drawn during a step that blocks, so `expectedMs` lets it be announced. */
  show(step: Step, lineCount: number, expectedMs = 0): void {
    if (!this.writeToTerminal || performance.now() + expectedMs < this.dueAt) return;
    this.writeToTerminal(`${ERASE_LINE}alphadecimal: ${step} ${lineCount.toLocaleString('en')} lines`);
    this.isShown = true;
    this.dueAt = performance.now() + REDRAW_MS;
  }

  /** Erases the line, and shows no more. */
  end(): void {
    if (this.isShown) this.writeToTerminal?.(ERASE_LINE);
    this.writeToTerminal = undefined;
  }
}
