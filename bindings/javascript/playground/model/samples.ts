import letter from "../../../../examples/sample.wkt?raw";

const polygon = (points: number[][]) =>
  `POLYGON((${points.map((point) => point.map((each) => each.toFixed(2)).join(" ")).join(",")}))`;

function star(count: number, radiusAt: (angle: number, index: number) => number): string {
  return polygon(
    Array.from({ length: count }, (_, index) => {
      const angle = (2 * Math.PI * index) / count;
      const radius = radiusAt(angle, index);
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    }),
  );
}

/** Waves of many lengths, the short ones low, as on a real shore. */
function shore(angle: number): number {
  const waves = [2, 3, 5, 9, 14, 23, 41, 67, 113, 197, 331, 577];
  return waves.reduce(
    (radius, count) => radius + (260 * Math.sin(count * (angle + count))) / count ** 0.9,
    1000,
  );
}

function river(): string {
  const bank = (side: number) =>
    Array.from({ length: 41 }, (_, k) => [
      6 * k,
      22 * Math.sin(k / 4.5) + side * (11 + 3 * Math.sin(k / 2.3 + side)),
    ]);
  const [south, north] = [bank(-1), bank(1)];
  const tributary = [
    [151, 22],
    [164, 52],
    [160, 78],
    [150, 76],
    [153, 53],
    [139, 22],
  ];
  return polygon([...south, ...north.slice(26).reverse(), ...tributary, ...north.slice(0, 23).reverse()]);
}

/** As WKT, by title. */
export const samples: Record<string, string> = {
  "House with a courtyard":
    "POLYGON((0 0,26 0,26 6,36 6,36 15,26 15,26 24,16 24,16 30,8 30,8 24,0 24),(8 8,8 16,18 16,18 8))",
  "Letter R": letter,
  "Twelve edges": "POLYGON((0 2,7 0,9 4,13 0,20 3,17 7,20 13,13 14,10 10,6 14,1 12,4 7))",
  "Three holes":
    "POLYGON((0 0,20 1,19 14,1 13),(3 4,3.5 9,5.5 5),(9 6,9.5 9,11.5 8.5,11 5),(15 4,15.5 9,17 6))",
  Star: star(14, (_, index) => (index % 2 === 0 ? 20 : 9)),
  River: river(),
  Streets: "MULTILINESTRING((0 0,20 2,40 0,60 8),(20 2,22 20,10 32),(22 20,44 24,40 0),(44 24,56 34))",
  "Island of 2,000 vertices": star(2000, shore),
};
