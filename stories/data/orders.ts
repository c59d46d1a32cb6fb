// Made-up orders by city and month.
export const data = {
  width: 8,
  height: 5,
  values: [
    [420, 465, 530, 610, 720, 810, 640, 590],
    [310, 340, 420, 480, 560, 690, 740, 705],
    [180, 205, 260, null, 390, 455, 520, 560],
    [95, 120, 150, 210, 305, 380, 460, 410],
    [0, 0, 25, 70, 130, 215, 290, 345],
  ].flat(),
  rowLabels: ["Berlin", "Hamburg", "Lyon", "Nantes", "Porto"],
  columnLabels: ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug"],
};
