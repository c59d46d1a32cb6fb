import "fairheat/element";

document.createElement("fair-heatmap").grid = [[1, 2]];
