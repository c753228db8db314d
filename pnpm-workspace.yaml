packages:
  - apps/*
  - packages/*
  - test

allowBuilds:
  esbuild: false
