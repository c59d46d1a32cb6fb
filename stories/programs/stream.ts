import { mount, type MountOptions } from "fairheat/dom";

const [width, height, tick] = [240, 50, 100];

/** A histogram of made-up requests: most are quick, and a slow mode comes and goes. */
function column(time: number) {
  const slow = Math.max(0, Math.sin(time / 2500)) ** 5 / 2;
  const bell = (row: number, middle: number) => 250 * Math.exp(-((row - middle) ** 2) / 22);
  const quick = 34 + 2 * Math.sin(time / 1100);
  return Array.from({ length: height }, (_, row) =>
    Math.round(
      ((1 - slow) * bell(row, quick) + slow * bell(row, 14)) * (0.6 + 0.6 * Math.random()),
    ),
  );
}

export function show(element: HTMLElement, options: MountOptions) {
  let now = Date.now();
  const history = Array.from({ length: width }, (_, i) => column(now - (width - i) * tick));
  const rows = history[0].map((_, row) => history.map((counts) => counts[row]));
  const view = mount(element, rows, {
    // A fixed domain keeps a colour's meaning while the data moves.
    scale: { type: "log", domain: [1, 300] },
    zero: "transparent",
    height: 380,
    xAxis: { type: "time", extent: [now - width * tick, now] },
    yAxis: { title: "Latency, ms", type: "log", extent: [10_000, 1] },
    legend: { title: "Requests" },
    ...options,
  });
  // A destroyed view leaves its element empty.
  const timer = setInterval(
    () => (element.firstChild ? view.append(column((now += tick))) : clearInterval(timer)),
    tick,
  );
  return [view];
}
