/** The colours that HTML 4 named, and a few more that formulas often use. */
const NAMED = new Map(
  `aqua 00ffff,black 000000,blue 0000ff,brown a52a2a,cyan 00ffff,darkblue 00008b,darkgray a9a9a9,darkgreen 006400,
  darkorange ff8c00,darkred 8b0000,fuchsia ff00ff,gold ffd700,gray 808080,green 008000,grey 808080,lightblue add8e6,
  lightgray d3d3d3,lightgreen 90ee90,lime 00ff00,magenta ff00ff,maroon 800000,navy 000080,olive 808000,orange ffa500,
  pink ffc0cb,purple 800080,red ff0000,silver c0c0c0,teal 008080,violet ee82ee,white ffffff,yellow ffff00`
    .split(',')
    .map((entry) => entry.trim().split(' ') as [string, string]),
);

/** A colour as six hexadecimal digits, if it is one that every format can be given. */
export function hexOf(color: string): string | undefined {
  const name = color.trim().toLowerCase();
  if (/^#[\da-f]{3}$/.test(name)) return name.slice(1).replace(/./g, '$&$&');
  return /^#[\da-f]{6}$/.test(name) ? name.slice(1) : NAMED.get(name);
}
