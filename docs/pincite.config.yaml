# The manual as a site: `npm run docs`.
version: 1
title: Pincite
home: README.md
sources: [., ../README.md, ../CONTRIBUTING.md, ../SECURITY.md, ../packages, ../apps]
include: ["*.md"]
exclude: [test]
formats: [html, site]
styleSheets: [manual.css]
header: >-
  [Guide](index.html#guide) · [Markups](index.html#markups) ·
  [Reference](index.html#reference) · [Developers](index.html#developers)
# The catalogue sorts topics by name, so a number keeps the groups in order.
documents:
  ../README.md: { id: overview }
  guide/*: { topics: [1 Guide] }
  markups/*: { topics: [2 Markups] }
  reference/*: { topics: [3 Reference] }
  developers/*: { topics: [4 Developers] }
