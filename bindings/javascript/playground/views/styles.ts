// The look of each layer, shared by the plan, the legend, the 3D view and the downloads.

export interface Style {
  stroke: string;
  /** In pixels. A path of one point is a dot of this size. */
  width: number;
  fill?: string;
  /** Of the fill. Such paths overlap, and are filled one by one. */
  opacity?: number;
  /** In the legend. */
  label?: string;
}

const layerStyles = {
  area: { stroke: "none", width: 0, fill: "#f8efdc" },
  outline: { stroke: "#23201c", width: 2 },
  gable: { stroke: "#7b3fb3", width: 6, label: "gable" },
  ridge: { stroke: "#c43c2a", width: 1.5, label: "ridge" },
  valley: { stroke: "#2563c4", width: 1.5, label: "valley" },
  flat: { stroke: "#8b857b", width: 1, label: "flat" },
  offset: { stroke: "#3f9160", width: 1, label: "offset" },
  centreLine: { stroke: "#f09a16", width: 3.5, label: "centre line" },
  track: { stroke: "#7b3fb3", width: 2, label: "track" },
  crash: { stroke: "#7b3fb3", width: 8 },
  slab: { stroke: "#9a7b45", width: 1, fill: "#d9a441", opacity: 0.18 },
  descent: { stroke: "#e57c00", width: 3, label: "descent" },
  cut: { stroke: "#e57c00", width: 10 },
  cutAway: { stroke: "#b9b4ab", width: 1, label: "cut away" },
  leftRoof: { stroke: "#2563c4", width: 1.5, fill: "#2563c4", opacity: 0.22, label: "first roof" },
  rightRoof: { stroke: "#1c8a4d", width: 1.5, fill: "#1c8a4d", opacity: 0.22, label: "second roof" },
  splicingPath: { stroke: "#e01b1b", width: 4, label: "splicing path" },
  fault: { stroke: "#e0115f", width: 5, label: "fault" },
  faultPlace: { stroke: "#e0115f66", width: 30 },
  draft: { stroke: "#2563c4", width: 2 },
  vertex: { stroke: "#23201c", width: 7 },
  selectedEdge: { stroke: "#2563c455", width: 10 },
  selected: { stroke: "#2563c4", width: 13 },
} satisfies Record<string, Style>;

export type LayerName = keyof typeof layerStyles;

export const styles: Record<LayerName, Style> = layerStyles;

export const solidColours = {
  roof: "#b9573d",
  wall: "#ece3d0",
  wire: "#4a443c",
  slab: "#e6bd6d",
  leftRoof: "#6f9be0",
  rightRoof: "#66b98a",
  track: styles.track.stroke,
  descent: styles.descent.stroke,
  splicingPath: styles.splicingPath.stroke,
};

export type SolidName = keyof typeof solidColours;
