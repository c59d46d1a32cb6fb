// Made-up health checks over two days. Each value is an index into `categories`.
const state = (service: number, hour: number) => {
  const strain = Math.sin(service * 2.3 + hour / 3) * Math.sin(service + hour / 7);
  return strain > 0.85 ? 2 : strain > 0.6 ? 1 : 0;
};

export const data = {
  width: 48,
  height: 6,
  values: Array.from({ length: 6 * 48 }, (_, i) => state(Math.floor(i / 48), i % 48)),
  categories: ["ok", "degraded", "down"],
  rowLabels: ["web", "cart", "search", "cards", "fraud", "orders"],
  xAxis: { extent: [new Date("2024-07-18"), new Date("2024-07-20")] as const },
};
