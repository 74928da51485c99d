version: "2"

linters:
  default: standard # errcheck, govet, ineffassign, staticcheck, unused
  enable:
    - bidichk
    - copyloopvar
    - depguard
    - durationcheck
    - errorlint
    - gocheckcompilerdirectives
    - gocritic
    - godox
    - intrange
    - makezero
    - nilerr
    - nolintlint
    - predeclared
    - reassign
    - revive
    - unconvert
    - unparam
    - usestdlibvars
    - usetesting
    - wastedassign
  settings:
    # Imports run one way: cli, server, ide, analysis, syntax.
    depguard:
      rules:
        analysis:
          files: ["**/analysis/**", "**/syntax/**", "!$test"]
          deny:
            - { pkg: go.lsp.dev, desc: only the server knows LSP }
            - { pkg: sorrel/server, desc: imports run from the server to analysis }
            - { pkg: sorrel/internal/cli, desc: imports run from the command to analysis }
            - { pkg: os/exec, desc: analysis runs nothing }
        features:
          files: ["**/analysis/ide/internal/**", "!$test"]
          deny:
            - { pkg: sorrel/analysis/ide/internal/assist, desc: only the front imports this feature }
            - { pkg: sorrel/analysis/ide/internal/complete, desc: only the front imports this feature }
            - { pkg: sorrel/analysis/ide/internal/evaluation, desc: only the front imports this feature }
            - { pkg: sorrel/analysis/ide/internal/reading, desc: only the front imports this feature }
            - { pkg: sorrel/analysis/ide/internal/rename, desc: only the front imports this feature }
        syntax:
          files: ["**/syntax/**", "!$test"]
          deny:
            - { pkg: sorrel/analysis, desc: imports run from analysis to syntax }
        tree-sitter:
          files: ["!**/syntax/**"]
          deny:
            - { pkg: github.com/smacker/go-tree-sitter, desc: no tree-sitter value leaves syntax }
    errcheck:
      exclude-functions:
        - (*os.Process).Release
    gocritic:
      disabled-checks:
        - dupSubExpr # misreads the code that cgo generates
    nolintlint:
      require-explanation: true
      require-specific: true
  exclusions:
    presets:
      - std-error-handling
    rules:
      # Only what is outside internal/ is a promise that needs a comment on every name.
      - path: (^|/)internal/
        linters: [revive]
        text: "^exported: exported"

formatters:
  enable:
    - gci
    - gofmt
  settings:
    gci:
      sections: [standard, default, localmodule]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
