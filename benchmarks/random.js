// Random choices that are the same on every run.

export function createRandom() {
  let state = 1;
  const below = (limit) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * limit);
  return { below, pick: (choices) => choices[below(choices.length)] };
}

export function shuffled(items) {
  const { below } = createRandom();
  const list = [...items];
  for (let end = list.length - 1; end > 0; end--) {
    const other = below(end + 1);
    [list[end], list[other]] = [list[other], list[end]];
  }
  return list;
}
