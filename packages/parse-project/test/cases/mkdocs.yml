site_name: The Orchard
docs_dir: .
exclude_docs: |
  SUMMARY.md
nav:
  - planting.md
  - Tools:
      - Digging: digging.md
