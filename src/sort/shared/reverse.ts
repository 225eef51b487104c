/** Reverses the numbers from `start` up to `end` in place, and allocates nothing. */
export const reverseRange = (numbers: number[], start: number, end: number): void => {
  for (let left = start, right = end - 1; left < right; left++, right--) {
    const held = numbers[left]!;
    numbers[left] = numbers[right]!;
    numbers[right] = held;
  }
};
