packages:
  - packages/*
allowBuilds:
  esbuild: true
  # These two would download a browser and a binary; neither is needed.
  puppeteer: false
  rs-module-lexer: false
overrides:
  # Later versions ask for Node 24.
  errorstacks: 2.4.1
