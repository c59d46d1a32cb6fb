// A status map: words for values, hours across, and services grouped by team.
import { pivot } from "fairheat";
import { saveInBothThemes } from "./save.js";

const TEAMS = {
  Payments: ["checkout", "billing", "fraud-check", "ledger"],
  Discovery: ["search", "catalogue", "recommendations"],
  Platform: ["gateway", "identity", "postgres", "queue"],
};
// Made-up incidents: the service, its state, and the first and the last hour.
const INCIDENTS = [
  ["postgres", "degraded", 13, 18],
  ["postgres", "down", 15, 16],
  ["ledger", "degraded", 14, 19],
  ["ledger", "down", 15, 17],
  ["checkout", "degraded", 15, 17],
  ["checkout", "down", 16, 16],
  ["billing", "degraded", 15, 18],
  ["identity", "degraded", 16, 16],
  ["search", "maintenance", 26, 28],
  ["catalogue", "maintenance", 27, 28],
  ["recommendations", "degraded", 38, 43],
  ["queue", "maintenance", 2, 3],
];

const services = Object.values(TEAMS).flat();
const checks = services.flatMap((service) =>
  Array.from({ length: 48 }, (_, hour) => {
    const incident = INCIDENTS.findLast(
      ([name, , first, last]) => name === service && hour >= first && hour <= last,
    );
    return { service, at: new Date(Date.UTC(2024, 4, 14, hour)), state: incident?.[1] ?? "ok" };
  }),
);
const grid = pivot(checks, { x: "at", y: "service", value: "state", aggregate: "last" });
const teams = Object.entries(TEAMS).flatMap(([team, names]) => names.map(() => team));

const TROUBLE = { maintenance: "#6c9bd8", degraded: "#f2b134", down: "#d1293d" };
await saveInBothThemes(
  "status",
  grid,
  {
    palette: { ok: "#cfe8d5", ...TROUBLE },
    title: "A database outage took payments down with it",
    subtitle: "The state of each service by the hour, UTC. Made-up incidents",
    cellSize: [12, 22],
    gap: 2,
    radius: 2,
    xAxis: { title: "" },
    yAxis: { title: "", groups: teams },
  },
  { palette: { ok: "#24402f", ...TROUBLE } },
);
