import { lab, rgb } from 'd3-color';

// Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
export const VISION = {
  normal: [1, 0, 0, 0, 1, 0, 0, 0, 1],
  protanopia: [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998],
  deuteranopia: [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.01182, 0.04294, 0.968881],
  tritanopia: [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.3039],
};

function seen(color, matrix) {
  const { r, g, b } = rgb(color);
  const linear = [r, g, b].map((c) => (c / 255 <= 0.04045 ? c / 255 / 12.92 : ((c / 255 + 0.055) / 1.055) ** 2.4));
  const mixed = [0, 3, 6].map((row) =>
    Math.min(
      1,
      Math.max(
        0,
        linear.reduce((sum, c, i) => sum + c * matrix[row + i], 0),
      ),
    ),
  );
  return lab(rgb(...mixed.map((c) => 255 * (c <= 0.0031308 ? 12.92 * c : 1.055 * c ** (1 / 2.4) - 0.055))));
}

/** The least CIELAB distance between any two of the colours, under any kind of vision. */
export function leastDistance(colors) {
  return Math.min(
    ...Object.values(VISION).flatMap((matrix) => {
      const all = colors.map((color) => seen(color, matrix));
      return all.flatMap((p, i) => all.slice(0, i).map((q) => Math.hypot(p.l - q.l, p.a - q.a, p.b - q.b)));
    }),
  );
}
