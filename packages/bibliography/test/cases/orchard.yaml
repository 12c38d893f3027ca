---
references:
- id: a
  type: chapter
  title: On whips
  container-title: Scions
  editor:
  - family: Berg
    given: Jan
    non-dropping-particle: van der
  issued: 2020-03-09
- id: b
  type: webpage
  title: Rootstocks
  url: https://example.org/rootstocks
  issued:
  - year: 1999
---
