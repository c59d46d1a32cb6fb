// Made-up expression of 24 genes in 12 samples, with three patterns shuffled together.
const tissues = Array.from({ length: 12 }, (_, i) => ["liver", "lung", "brain"][i % 3]);
const level = (gene: number, sample: number) =>
  ((gene * 7) % 3 === sample % 3 ? 1.6 : -0.8) +
  0.7 * Math.sin(gene * 12.9 + sample * sample * (gene + 1));

export const data = {
  width: 12,
  height: 24,
  values: Array.from({ length: 12 * 24 }, (_, i) => level(Math.floor(i / 12), i % 12)),
  rowLabels: Array.from({ length: 24 }, (_, i) => `Gene ${i + 1}`),
  columnLabels: tissues.map((_, i) => `S${i + 1}`),
  tracks: [{ side: "top", type: "colors", values: tissues, title: "Tissue" } as const],
};
