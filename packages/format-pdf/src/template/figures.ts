/** Figures, tables and listings with their captions. */
export const FIGURES = `
// Typst's figure is used only for its tags. It neither counts, nor floats, nor keeps a page whole.
let captioned(kind, above, caption, body) = {
  show figure: it => {
    set align(start)
    set block(breakable: true)
    if above { it.caption; it.body } else { it.body; it.caption }
  }
  show figure.caption: it => it.body
  v(gap + 0.6em, weak: true)
  figure(body, caption: caption, kind: kind, supplement: none, numbering: none, outlined: false)
  v(gap + 0.6em, weak: true)
}
let figure-caption(above, body) = {
  let near = v(leading + 0.4em, weak: true)
  if not above { near }
  block(width: 100%, sticky: above, { set text(size: 0.9em); body })
  if above { near }
}
let with-next(body) = block(width: 100%, sticky: true, body)
`;
