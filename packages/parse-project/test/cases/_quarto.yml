book:
  title: The Orchard
  chapters:
    - planting.md
    - part: Work
      chapters: [digging.md]
