// A figure with kerned, accented, Greek and turned text, and a translucent line. It has enough
// cells for WebAssembly to be used where that is allowed.
const WIDTH = 60;
const HEIGHT = 40;

module.exports = {
  grid: {
    width: WIDTH,
    height: HEIGHT,
    values: Float64Array.from({ length: WIDTH * HEIGHT }, (_, i) => (i * i) % 997),
    columnLabels: Array.from({ length: WIDTH }, (_, i) => `Wrocław ${i}`),
  },
  options: {
    title: "AVA at 10:45, Αθήνα",
    scale: "sqrt",
    pixelRatio: 2,
    yAxis: { title: "Việt Nam" },
    annotations: [
      {
        points: [
          ["Wrocław 3", 2],
          ["Wrocław 30", 35],
          ["Wrocław 50", 9],
        ],
        color: "#ff000099",
      },
    ],
  },
};
